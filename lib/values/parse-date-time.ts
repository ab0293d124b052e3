import { whyNoDate } from "./parse-date";
import type { Clock } from "./read-clock";
import { NO_SUCH_DAY, readDate } from "./read-date";
import { splitDate } from "./split-date";
import { Invalid, type DateOptions } from "./types";

const UNKNOWN_ZONE = new Invalid("names a time zone whose offset is not certain: write it as +01:00, say");
const ISO_LENGTH = "2025-01-01T00:00:00.000Z".length;

/** ISO 8601 in UTC, to the millisecond. A time with no zone is taken as UTC, and a date alone as midnight. */
export function parseDateTime(text: string, options: DateOptions = {}): string | Invalid {
  const parts = splitDate(text);
  if (!parts) return whyNoDate(text);
  const date = readDate(parts, options);
  return date instanceof Invalid ? date : toInstant(date, parts.clock);
}

export function toInstant(date: string, clock: Clock | null): string | Invalid {
  const midnight = `${date}T00:00:00.000Z`;
  if (!clock) return midnight;
  if (clock.offset === "unknown") return UNKNOWN_ZONE;
  const minutes = clock.hour * 60 + clock.minute - (clock.offset ?? 0);
  const elapsed = (minutes * 60 + clock.second) * 1000 + clock.millisecond;
  const instant = new Date(Date.parse(midnight) + elapsed).toISOString();
  return instant.length === ISO_LENGTH && !instant.startsWith("0000") ? instant : NO_SUCH_DAY;
}
