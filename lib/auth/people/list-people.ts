import { getPrisma } from "../../db/client";
import type { Person } from "../types";
import { PERSON_DETAILS, toPerson } from "./to-person";

export async function listPeople(): Promise<Person[]> {
  const prisma = await getPrisma();
  const users = await prisma.authUser.findMany({ include: PERSON_DETAILS, orderBy: { createdAt: "asc" } });
  return users.map(toPerson);
}
