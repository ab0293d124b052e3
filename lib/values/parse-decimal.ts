import { groupsWithComma } from "./currency";
import { findPlainMark, mayGroup, NOT_PLAIN } from "./plain-number";
import { readNumber } from "./read-number";
import { ROUNDED } from "./rounded-code";
import { NOT_NUMBER, splitNumber, type NumberParts } from "./split-number";
import { Invalid, type DecimalMark } from "./types";

export const AMBIGUOUS_NUMBER = new Invalid(
  "can be read in two ways, since its point or comma may mark decimals or thousands",
  "ambiguous",
);
const OTHER_MARK = {
  ".": new Invalid("does not fit this column, where a point marks the decimals", "format"),
  ",": new Invalid("does not fit this column, where a comma marks the decimals", "format"),
};
/** Spreadsheets turn to an exponent at twelve digits. */
const ROUNDING_EXPONENT = 11;

/** An exact string with a point and no grouping, which keeps its scale. Without `decimal`, `1.234` is refused. */
export function parseDecimal(text: string, decimal?: DecimalMark): string | Invalid {
  const mark = findPlainMark(text);
  if (mark === text.length) return text;
  if (mark !== NOT_PLAIN && (decimal ? text[mark] === decimal : !mayGroup(text, mark))) {
    return text[mark] === "." ? text : `${text.slice(0, mark)}.${text.slice(mark + 1)}`;
  }
  const parts = splitNumber(text);
  if (parts instanceof Invalid) return parts;
  if (lostDigits(parts)) return ROUNDED;
  if (decimal) {
    const value = readNumber(parts, decimal);
    return value ?? (readNumber(parts, decimal === "." ? "," : ".") ? OTHER_MARK[decimal] : NOT_NUMBER);
  }
  const withPoint = readNumber(parts, ".");
  const withComma = readNumber(parts, ",");
  if (withPoint === null || withComma === null) return withPoint ?? withComma ?? NOT_NUMBER;
  return withPoint === withComma || customaryMark(parts) ? withPoint : AMBIGUOUS_NUMBER;
}

/** `$1,234` is over a thousand everywhere, while `$1.234` is not. */
export function customaryMark({ currency, body }: NumberParts): "." | null {
  return body.includes(",") && groupsWithComma(currency) ? "." : null;
}

function lostDigits({ body, exponent }: NumberParts): boolean {
  return exponent !== null && exponent >= ROUNDING_EXPONENT && body.replace(/\D/g, "").length <= exponent;
}
