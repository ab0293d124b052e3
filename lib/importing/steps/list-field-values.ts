import { NotFoundError } from "../../errors";
import { compileField } from "../../forms/compile-field";
import { Invalid, type Value } from "../../values/types";
import { distinctValues } from "../distinct-values";
import { openImport } from "../open-import";
import type { Source } from "../plan";

export interface FieldValues {
  /** `reading` is what the field makes of the text by itself, and is missing when that is nothing. */
  values: { value: string; count: number; reading?: Value }[];
  complete: boolean;
}

/** The distinct texts that a source gives a field, with those that it cannot read first. */
export async function listFieldValues(
  importId: string,
  fieldName: string,
  source: Source,
): Promise<FieldValues> {
  const { form } = await openImport(importId);
  const field = form.fields.find(({ name }) => name === fieldName);
  if (!field)
    throw new NotFoundError("field_not_found", `The form has no field “${fieldName}”. Reload the page.`);
  const parse = compileField(field, form.format, form);
  const { values, complete } = await distinctValues(importId, source);
  const read = values.map((entry): FieldValues["values"][number] => {
    const reading = parse(entry.value);
    return reading instanceof Invalid ? entry : { ...entry, reading };
  });
  return { values: read.sort((a, b) => Number("reading" in a) - Number("reading" in b)), complete };
}
