import { formFromDefinition } from "../../forms/form-from-definition";
import { codedForms, findCodedForm } from "../../forms/registry";
import type { Form } from "../../forms/types";
import { listStoredForms } from "./stored-form";

/** The forms that take imports: the coded ones, then those without code. */
export async function listForms(): Promise<Form[]> {
  const offered = (await listStoredForms()).filter(
    ({ archived, definition }) => !archived && !findCodedForm(definition.name),
  );
  return [...codedForms(), ...offered.map(({ definition }) => formFromDefinition(definition))];
}
