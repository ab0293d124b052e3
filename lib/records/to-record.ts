import type { FieldType, Row } from "../forms/types";
import type { Value } from "../values/types";
import type { RecordColumn } from "./types";

export type RecordTexts = (string | null)[];

export function toRecord(columns: RecordColumn[], texts: RecordTexts): Row {
  return Object.fromEntries(columns.map(({ field }, i) => [field.name, toValue(field.type, texts[i])]));
}

/** A value that does not suit its field's type, having been stored before or elsewhere, stays text. */
function toValue(type: FieldType, text: string | null): Value {
  if (text === null || text === "") return null;
  if (type === "boolean" && (text === "true" || text === "false")) return text === "true";
  if (type !== "integer" && type !== "year") return text;
  const number = Number(text);
  return Number.isSafeInteger(number) && String(number) === text ? number : text;
}
