import { InvalidInputError } from "../errors";
import { cleanText } from "../values/clean-text";
import { MAX_FIELDS } from "./form-definition-schema";
import { inferType } from "./infer-type";
import { claimName, labelOf, toFieldName, toFormName, wordsOf } from "./names";
import type { FieldDefinition, FormDefinition } from "./types";

const MAX_ROWS = 1000;
const MAX_LABEL = 100;
const IDENTIFYING = new Set(["id", "uuid", "sku", "isbn"]);
/** These identify a row only in the first column: further right, they tend to point at something else. */
const IDENTIFYING_IF_FIRST = new Set(["code", "key", "number", "no", "nr", "ref", "reference", "tag"]);

export interface Sample {
  /** The form's name, or the file's. */
  name: string;
  headers: string[];
  rows: string[][];
}

/** A first draft of a form, for a person to edit. No cell of the sample goes into a description. */
export function inferDefinition({ name, headers, rows }: Sample): FormDefinition {
  if (headers.length > MAX_FIELDS) {
    const message = `The file has ${headers.length} columns, and a form can have at most ${MAX_FIELDS} fields. Remove some columns.`;
    throw new InvalidInputError("too_many_fields", message);
  }
  const sample = rows.slice(0, MAX_ROWS);
  const columns = headers.map((_, index) => sample.map((row) => cleanText(row[index] ?? "")).filter(Boolean));
  const taken = new Set<string>();
  const fields = headers.map((header, index): FieldDefinition => {
    const text = readable(header) || `Column ${index + 1}`;
    return {
      name: claimName(toFieldName(text) || `column_${index + 1}`, taken),
      label: /^[a-z\d_]+$/.test(text) ? labelOf(text) : text,
      description: "",
      required: false,
      aliases: [],
      ...inferType(text, columns[index]),
    };
  });

  const identifier = fields.find(
    (field, index) =>
      sample.length > 1 && new Set(columns[index]).size === sample.length && identifies(field, index),
  );
  if (identifier) identifier.required = true;
  const title = readable(name.replace(/\.(?:csv|tsv|txt|xlsx)$/i, "")) || "Form";
  return {
    name: toFormName(title),
    title: labelOf(title),
    description: "",
    fields,
    identifier: identifier ? [identifier.name] : [],
  };
}

function readable(text: string): string {
  const words = cleanText(text)
    .slice(0, MAX_LABEL)
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, " ");
  return words.trim();
}

function identifies({ name, type }: FieldDefinition, index: number): boolean {
  const words = wordsOf(name);
  const last = words.at(-1) ?? "";
  if (type !== "text" || words.some((word) => ["postal", "zip", "post", "phone"].includes(word)))
    return false;
  return index === 0 ? IDENTIFYING.has(last) || IDENTIFYING_IF_FIRST.has(last) : IDENTIFYING.has(name);
}
