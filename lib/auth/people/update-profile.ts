import { getPrisma } from "../../db/client";
import { emailSchema, nameSchema } from "../schemas";
import type { Viewer } from "../types";
import { explainTakenEmail } from "./explain-taken-email";

/** Only an admin chooses an email: single sign-on trusts it, so an uploader could otherwise claim a colleague's. */
export async function updateProfile(
  viewer: Viewer,
  profile: { name: string; email?: string },
): Promise<void> {
  const name = nameSchema.parse(profile.name);
  const email = viewer.role === "admin" && profile.email ? emailSchema.parse(profile.email) : undefined;
  const prisma = await getPrisma();
  await prisma.authUser.update({ where: { id: viewer.id }, data: { name, email } }).catch(explainTakenEmail);
}
