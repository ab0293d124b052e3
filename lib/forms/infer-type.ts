import { Invalid } from "../values/types";
import { compileField } from "./compile-field";
import { wordsOf } from "./names";
import type { FieldDefinition, FieldType } from "./types";

const vocabulary = (words: string) => new Set(words.split(/\s+/));
const CODE = vocabulary(`id ids uuid key code sku ean upc gtin isbn barcode zip postcode postal plz ssn iban
  account ref reference no nr number nummer numero número version`);
const COUNT = vocabulary("of count total qty quantity");
const PHONE = vocabulary("phone telephone mobile tel fax cell telefon telefono teléfono téléphone handy");
const AMOUNT = vocabulary(`price cost amount total salary balance fee rate weight tax discount revenue budget
  preis betrag prix montant precio importe`);
const YEAR = vocabulary("year yr jahr année año ano anno jaar");
const DAY = vocabulary("date day dob birthday born datum fecha data");
const FLAG = vocabulary("is has can active enabled paid flag");

/** A sample with a few mistakes in it still shows its type. */
const SHARE_THAT_MUST_FIT = 0.9;
const MAX_CHOICES = 6;
const MIN_ROWS_FOR_CHOICES = 30;
const MIN_USES_OF_A_CHOICE = 3;

/** The narrowest type that a column's filled cells fit. Codes stay text, so that no leading zero is lost. */
export function inferType(header: string, cells: string[]): Pick<FieldDefinition, "type" | "choices"> {
  const words = wordsOf(header);
  const says = (hints: Set<string>) => words.some((word) => hints.has(word));
  const fits = (type: FieldType) => cellsFit(type, cells);
  const some = (pattern: RegExp) => cells.some((cell) => pattern.test(cell));
  const every = (pattern: RegExp) => cells.every((cell) => pattern.test(cell));

  if (fits("email")) return { type: "email" };
  if (some(/^(?:https?:\/\/|www\.)/i) && fits("url")) return { type: "url" };
  if ((says(PHONE) || every(/^\+[\d ()-]{8,}$/)) && fits("phone")) return { type: "phone" };
  // 0 and 1 may be counts, and a lone letter a size or a grade.
  const isPlainlyBoolean = says(FLAG) || some(/^\D{2,}$/) || (some(/^y$/i) && some(/^n$/i));
  if (isPlainlyBoolean && fits("boolean")) return { type: "boolean" };
  if (says(YEAR) && every(/^(?:1[5-9]|2[01])|^\D/) && fits("year")) return { type: "year" };
  if (some(/:|[ap]m$/i) && fits("time")) return { type: "time" };

  const isCode = says(CODE) && !says(COUNT);
  if ((says(DAY) || (!isCode && !some(/^\d+$/))) && fits("date")) {
    return { type: some(/\d:\d\d/) && fits("datetime") ? "datetime" : "date" };
  }
  if (isCode || some(/^0\d|^\d{12,}$/)) return { type: "text" };
  if (!says(AMOUNT) && !some(/\d[.,]\d|\p{Sc}/u) && fits("integer")) return { type: "integer" };
  if (fits("decimal")) return { type: "decimal" };
  const choices = choicesIn(cells);
  return choices ? { type: "select", choices } : { type: "text" };
}

function cellsFit(type: FieldType, cells: string[]): boolean {
  const parse = compileField(
    { name: "", label: "", description: "", type, required: false, aliases: [] },
    {},
  );
  let fitting = 0;
  let misfits = 0;
  for (const cell of cells) {
    const value = parse(cell);
    if (value instanceof Invalid && value.code !== "ambiguous") misfits++;
    else if (value !== null) fitting++;
    if (misfits > cells.length * (1 - SHARE_THAT_MUST_FIT) + 1) return false;
  }
  return fitting > 0 && fitting / (fitting + misfits) >= SHARE_THAT_MUST_FIT;
}

/** Cautious, since a choice that the sample lacks would fail its rows in the next file. */
function choicesIn(cells: string[]): string[] | null {
  const uses = new Map<string, number>();
  for (const cell of cells) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  if (cells.length < MIN_ROWS_FOR_CHOICES || uses.size < 2 || uses.size > MAX_CHOICES) return null;
  const areChoices = [...uses].every(
    ([cell, count]) => count >= MIN_USES_OF_A_CHOICE && /^\P{C}{1,40}$/u.test(cell),
  );
  return areChoices ? [...uses.keys()].sort() : null;
}
