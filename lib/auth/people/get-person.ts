import { getPrisma } from "../../db/client";
import { NotFoundError } from "../../errors";
import type { Person } from "../types";
import { PERSON_DETAILS, toPerson } from "./to-person";

export async function getPerson(id: string): Promise<Person> {
  const prisma = await getPrisma();
  const user = await prisma.authUser.findUnique({ where: { id }, include: PERSON_DETAILS });
  if (!user) throw new NotFoundError("person_not_found", "This person has been removed. Reload the page.");
  return toPerson(user);
}
