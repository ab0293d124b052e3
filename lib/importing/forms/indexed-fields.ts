import type { Form, FormDefinition } from "../../forms/types";

/** The unique fields that have an index of their own. A lone identifier is kept unique by the record's key. */
export function indexedFields({ fields, identifier }: Form | FormDefinition): string[] {
  const key = identifier.length === 1 ? identifier[0] : null;
  return fields.filter((field) => field.unique && field.name !== key).map((field) => field.name);
}
