import { NotFoundError } from "../../errors";
import { formFromDefinition } from "../../forms/form-from-definition";
import { findCodedForm } from "../../forms/registry";
import type { Form } from "../../forms/types";
import { listForms } from "./list-forms";
import { findStoredForm } from "./stored-form";

/** By name, never by path. An archived form is found too, since its records can still be read. */
export async function findForm(name: string): Promise<Form> {
  const coded = findCodedForm(name);
  if (coded) return coded;
  const stored = await findStoredForm(name);
  if (stored) return formFromDefinition(stored.definition);
  const names = (await listForms()).map((form) => form.name).join(", ");
  throw new NotFoundError("form_not_found", `There is no form named "${name}". The forms are: ${names}.`);
}
