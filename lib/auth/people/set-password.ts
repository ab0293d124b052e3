import { randomUUID } from "node:crypto";
import { getPrisma } from "../../db/client";
import { logger } from "../../logger";
import { getAuth } from "../sessions/get-auth";

/** Also ends the person's links, and every session but `keepSessionId`: one of them may be the reason. */
export async function setPassword(
  userId: string,
  newPassword: string,
  keepSessionId?: string,
): Promise<void> {
  const [prisma, auth] = await Promise.all([getPrisma(), getAuth()]);
  const password = await (await auth.$context).password.hash(newPassword);
  const account = { providerId: "credential", accountId: userId };
  await prisma.$transaction([
    prisma.authAccount.upsert({
      where: { providerId_accountId: account },
      create: { id: randomUUID(), userId, password, ...account },
      update: { password },
    }),
    prisma.authSession.deleteMany({ where: { userId, id: { not: keepSessionId ?? "" } } }),
    prisma.authLink.deleteMany({ where: { userId } }),
  ]);
  logger.info("people.password_set", { userId });
}
