import type { Prisma } from "../../db/generated/client";
import type { Person } from "../types";

export const PERSON_DETAILS = { accounts: { select: { providerId: true } } } satisfies Prisma.AuthUserInclude;

export function toPerson(user: Prisma.AuthUserGetPayload<{ include: typeof PERSON_DETAILS }>): Person {
  return {
    id: user.id,
    name: user.name,
    email: user.email,
    role: user.role,
    hasPassword: user.accounts.some((account) => account.providerId === "credential"),
    lastSignedInAt: user.lastSignedInAt?.toISOString() ?? null,
  };
}
