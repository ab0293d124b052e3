import { twoDigits } from "./calendar";
import { plainSpelling } from "./plain-spelling";
import { readClock, type Clock } from "./read-clock";
import { Invalid } from "./types";

const NOT_TIME = new Invalid("is not a time of day");
const HAS_ZONE = new Invalid("has a time zone, which a time of day cannot hold");
const MAX_LENGTH = 50;
/** The day that spreadsheets and Access put before a time that has none. */
const DAY_ZERO = /^(?:1899-12-3[01]|1900-01-0[01]|1904-01-01|1970-01-01)[T ]/;

/** `HH:MM:SS`. */
export function parseTime(text: string): string | Invalid {
  if (text.length > MAX_LENGTH) return NOT_TIME;
  const plain = plainSpelling(text).replace(DAY_ZERO, "");
  // 8.50 may be eight and a half hours, and 0.25 a quarter of a day.
  const clock = /^\d+\.\d+$/.test(plain) ? null : readClock(plain);
  return clock ? toTime(clock) : NOT_TIME;
}

export function toTime({ hour, minute, second, offset }: Clock): string | Invalid {
  return offset ? HAS_ZONE : `${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}`;
}
