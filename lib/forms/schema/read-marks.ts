import type { FieldDefinition } from "../types";
import type { SchemaPart } from "./schema-part";

/** Fixes a number field's decimal mark where `decimalChar` or `groupChar` gives it. */
export function readMarks(part: SchemaPart, field: FieldDefinition): void {
  const decimalChar = part.text("decimalChar");
  const groupChar = part.text("groupChar");
  const decimal = decimalChar ?? (groupChar === "," ? "." : groupChar === "." ? "," : undefined);
  if (decimal === "." || decimal === ",") field.format = { decimal };
  else if (decimal !== undefined) part.unsupported(`the decimalChar "${decimal}"`);
  if (groupChar && !/^[.,'’\s]$/.test(groupChar)) part.unsupported(`the groupChar "${groupChar}"`);
}
