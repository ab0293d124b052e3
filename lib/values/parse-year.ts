import { plainSpelling } from "./plain-spelling";
import { Invalid } from "./types";

const NOT_YEAR = new Invalid("is not a four-digit year");

export function parseYear(text: string): number | Invalid {
  const match = /^([1-9]\d{3})(?:[.,]0{1,2}|年|년)?$/.exec(plainSpelling(text));
  return match ? Number(match[1]) : NOT_YEAR;
}
