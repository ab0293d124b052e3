import { readStated } from "./compile-constraints";
import { formDefinitionSchema } from "./form-definition-schema";
import { formError } from "./form-error";
import type { Field, Form, FormDefinition } from "./types";

/** The form for a definition, saving into the general model. Throws when the definition is wrong. */
export function formFromDefinition(definition: FormDefinition): Form {
  const result = formDefinitionSchema.safeParse(definition);
  if (!result.success) throw formError(definition ?? {}, result.error.issues);
  return {
    ...result.data,
    fields: result.data.fields.map(withStoredDefault),
    requireOneOf: [],
    destination: { kind: "general" },
    mode: result.data.identifier.length > 0 ? "upsert" : "create",
    emptyCells: "keep",
    repeatedIdentifier: "fail",
    onInvalid: "skip",
    format: {},
    read: {},
    hooks: {},
  };
}

/** A default goes to the database unparsed, so it is brought into its stored spelling here. */
function withStoredDefault(field: Field): Field {
  if (field.default === undefined || field.default === null) return field;
  return { ...field, default: readStated(field, "default", field.default) };
}
