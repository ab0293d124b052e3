import { formDefinitionSchema } from "../../forms/form-definition-schema";
import { formError } from "../../forms/form-error";
import type { FormDefinition } from "../../forms/types";

/** A definition that could not be built must never be stored: every list of forms would fail on it. */
export function checkDefinition(input: unknown): FormDefinition {
  const parsed = formDefinitionSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw formError(input ?? {}, parsed.error.issues);
}
