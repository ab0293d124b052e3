import { randomUUID } from "node:crypto";
import { z } from "zod";
import { getPrisma } from "../../db/client";
import type { Actor } from "../../importing/types";
import { logger } from "../../logger";
import { issueLink } from "../links/issue-link";
import { emailSchema, roleSchema } from "../schemas";
import { explainTakenEmail } from "./explain-taken-email";

const invitationSchema = z.object({ email: emailSchema, role: roleSchema });

/** The person exists from now on, so single sign-on admits them even without the link. */
export async function invitePerson(invitation: unknown, actor: Actor): Promise<{ id: string; path: string }> {
  const { email, role } = invitationSchema.parse(invitation);
  const prisma = await getPrisma();
  const id = randomUUID();
  await prisma.authUser.create({ data: { id, email, role, name: email } }).catch(explainTakenEmail);
  logger.info("people.invited", { userId: id, role, by: actor.id });
  return { id, path: await issueLink(id, "invitation", actor.id) };
}
