import { getPrisma } from "../../db/client";
import { PERSON_DETAILS, toPerson } from "../people/to-person";
import { hashToken } from "../tokens";
import type { LinkKind, Person } from "../types";

/** Whom a link is for, while it can be used. Looking does not spend it. */
export async function findLink(token: string, kind: LinkKind): Promise<Person | null> {
  const prisma = await getPrisma();
  const link = await prisma.authLink.findFirst({
    where: { tokenHash: hashToken(token), kind, expiresAt: { gt: new Date() } },
    include: { user: { include: PERSON_DETAILS } },
  });
  return link && toPerson(link.user);
}
