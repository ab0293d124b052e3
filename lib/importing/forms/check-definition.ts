import { InvalidInputError } from "../../errors";
import { formDefinitionSchema } from "../../forms/form-definition-schema";
import { formFromDefinition } from "../../forms/form-from-definition";
import type { FormDefinition } from "../../forms/types";

/** A definition that could not be built must never be stored: every list of forms would fail on it. */
export function checkDefinition(input: unknown): FormDefinition {
  const parsed = formDefinitionSchema.safeParse(input);
  if (!parsed.success) {
    const problems = parsed.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
    throw new InvalidInputError("invalid_form", `The form is not valid. ${problems.slice(0, 5).join("; ")}`);
  }
  formFromDefinition(parsed.data);
  return parsed.data;
}
