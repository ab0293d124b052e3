import { z } from "zod";
import { getPrisma } from "../../db/client";
import { AccessError } from "../../errors";
import { nameSchema, passwordSchema } from "../schemas";
import { setPassword } from "../people/set-password";
import { openSession } from "../sessions/open-session";
import { spendLink } from "./spend-link";

const acceptanceSchema = z.object({ name: nameSchema, password: passwordSchema });

/** Gives the `Set-Cookie` values of the new session. A rejected name or password leaves the link usable. */
export async function acceptInvitation(
  token: string,
  acceptance: unknown,
  headers: Headers,
): Promise<string[]> {
  const { name, password } = acceptanceSchema.parse(acceptance);
  const userId = await spendLink(token, "invitation");
  if (!userId)
    throw new AccessError("link_spent", "This link has been used or has expired. Ask an admin for another.");
  const prisma = await getPrisma();
  await prisma.authUser.update({ where: { id: userId }, data: { name } });
  await setPassword(userId, password);
  return openSession(userId, headers);
}
