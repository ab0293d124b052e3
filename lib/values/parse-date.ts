import { isIsoDate } from "./calendar";
import { readDate } from "./read-date";
import { splitDate } from "./split-date";
import { Invalid, type DateOptions } from "./types";

const NOT_DATE = new Invalid("is not a date");
// Spreadsheets count days from 1900 or from 1904, and a text file does not say which.
const DAY_NUMBER = new Invalid(
  "looks like a spreadsheet's day number: format the column as dates and save the file again",
);

/** `YYYY-MM-DD`: the day as written. An attached time or zone is checked and dropped, never applied. */
export function parseDate(text: string, options: DateOptions = {}): string | Invalid {
  if (isIsoDate(text)) return text;
  const parts = splitDate(text);
  return parts ? readDate(parts, options) : whyNoDate(text);
}

export function whyNoDate(text: string): Invalid {
  return /^[1-7]\d{4}(?:[.,]\d+)?$/.test(text) ? DAY_NUMBER : NOT_DATE;
}
