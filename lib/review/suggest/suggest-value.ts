import type { Field } from "../../forms/types";
import { Invalid, type CellParser } from "../../values/types";
import { repairsFor } from "./repairs";

/** Longer texts are no slip of the hand, and would make the repairs slow. */
const MAX_LENGTH = 200;

/** What a bad value clearly stands for, or null. A suggestion always passes the field's own rules. */
export function suggestValue(field: Field, parse: CellParser, value: string): string | null {
  if (value.length > MAX_LENGTH) return null;
  let text = value.trim();
  for (const repair of repairsFor(field.type)) {
    const repaired = repair(text, field).trim();
    if (repaired === text) continue;
    if (repaired === "") return null;
    text = repaired;
    const parsed = parse(text);
    if (!(parsed instanceof Invalid)) return parsed === null ? null : text;
  }
  return null;
}
