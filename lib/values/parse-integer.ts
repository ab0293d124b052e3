import { AMBIGUOUS_NUMBER, parseDecimal } from "./parse-decimal";
import { findPlainMark } from "./plain-number";
import { NOT_NUMBER } from "./split-number";
import { Invalid, type DecimalMark } from "./types";

const NOT_WHOLE = new Invalid("is not a whole number");
const TOO_LARGE = new Invalid("is too large for a whole number");
const ALWAYS_SAFE_DIGITS = 15;

/** Takes `12.00` but not `12.5`. Without `decimal`, `1.234` has one whole reading, while `1.000` has two. */
export function parseInteger(text: string, decimal?: DecimalMark): number | Invalid {
  if (text.length <= ALWAYS_SAFE_DIGITS && findPlainMark(text) === text.length) return Number(text);
  const value = parseDecimal(text, decimal);
  if (value === AMBIGUOUS_NUMBER && !/[.,]000/.test(text)) {
    return parseInteger(text, /\d,\d/.test(text) ? "." : ",");
  }
  if (value instanceof Invalid) return value === NOT_NUMBER ? NOT_WHOLE : value;
  const [whole, fraction = ""] = value.split(".");
  if (/[1-9]/.test(fraction)) return NOT_WHOLE;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : TOO_LARGE;
}
