import { toIsoDate, widenYear } from "./calendar";
import type { DateParts } from "./split-date";
import { Invalid, type DateOptions, type DateOrder } from "./types";

export const NO_SUCH_DAY = new Invalid("is not a day of the calendar");
const AMBIGUOUS = new Invalid("can be read in two ways, with the day or the month first", "ambiguous");
const OTHER_ORDER = {
  dmy: new Invalid("has the month first, but this column has the day first", "format"),
  mdy: new Invalid("has the day first, but this column has the month first", "format"),
};

/** The date under one order, or null where the calendar has no such day. */
export function dateInOrder(parts: DateParts, order: DateOrder, twoDigitYearsFrom?: number): string | null {
  const { first, second } = parts;
  if (order === "ymd") return toIsoDate(widenYear(first, twoDigitYearsFrom), second, parts.year);
  const year = parts.shortYear ? widenYear(parts.year, twoDigitYearsFrom) : parts.year;
  return order === "dmy" ? toIsoDate(year, second, first) : toIsoDate(year, first, second);
}

export function readDate(parts: DateParts, { dateOrder, twoDigitYearsFrom }: DateOptions): string | Invalid {
  const read = (order: DateOrder) => dateInOrder(parts, order, twoDigitYearsFrom);
  if (parts.ordered) return read("dmy") ?? NO_SUCH_DAY;
  if (dateOrder === "ymd" && parts.shortYear) return read("ymd") ?? NO_SUCH_DAY;
  if (dateOrder === "dmy" || dateOrder === "mdy") {
    return (
      read(dateOrder) ?? (read(dateOrder === "dmy" ? "mdy" : "dmy") ? OTHER_ORDER[dateOrder] : NO_SUCH_DAY)
    );
  }
  const dayFirst = read("dmy");
  const monthFirst = read("mdy");
  if (dayFirst === null || monthFirst === null) return dayFirst ?? monthFirst ?? NO_SUCH_DAY;
  return dayFirst === monthFirst || parts.dotted ? dayFirst : AMBIGUOUS;
}
