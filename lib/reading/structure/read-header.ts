import type { HeaderFit, RawRecord, ReadOptions } from "../types";
import { isBlank, sameCells } from "./cell-kind";
import { profileColumns } from "./column-profile";
import { findHeader } from "./find-header";
import { fitsForm } from "./fits-form";
import { headerEvidence } from "./header-evidence";
import { headerSpan, isHashtagRow, joinHeaderRows } from "./header-span";

export interface Table {
  /** Titles and summaries. */
  above: RawRecord[];
  header: RawRecord[];
  hashtags: RawRecord | undefined;
  rows: RawRecord[];
  /** Null without a header. */
  names: string[] | null;
  certain: boolean;
  /** The header line and title lines of each later section that was joined to it. */
  sections?: { line: number; titles: number[] }[];
}

/** Parts one table's records into what stands above its header, the header, and its rows. */
export function readHeader(records: RawRecord[], options: ReadOptions, fit?: HeaderFit): Table {
  const placed = options.headerLine !== undefined;
  const told =
    options.hasHeader ?? (placed || options.headerRows ? true : options.headers ? false : undefined);
  const found = placed ? { index: 0, isHeader: true } : findHeader(records, fit);
  if (!(told ?? found.isHeader)) {
    // What was taken for a header's titles is data too, once the caller says that there is no header.
    const start = found.isHeader ? Math.min(found.index, firstOfWidth(records, found.index)) : found.index;
    const rows = records.slice(options.headers && !found.isHeader ? 0 : start);
    return {
      above: records.slice(0, records.length - rows.length),
      header: [],
      hashtags: undefined,
      rows,
      names: null,
      certain: false,
    };
  }

  const span = headerSpan(records, found.index, fit);
  const start = span.start;
  const end = options.headerRows
    ? Math.min(records.length, start + options.headerRows)
    : placed
      ? 1
      : span.end;
  const header = records.slice(start, end);
  const tagged = end < records.length && isHashtagRow(records[end].cells);
  const rows = records.slice(tagged ? end + 1 : end);
  const names = joinHeaderRows(header);
  const hashtags = tagged ? records[end] : isHashtagRow(names) ? header[0] : undefined;
  const data = rows.slice(0, 100).filter(({ cells }) => !header.some((row) => sameCells(row.cells, cells)));
  return {
    above: records.slice(0, start),
    header,
    hashtags,
    rows,
    names,
    certain: isCertain(header, data, told === true || hashtags !== undefined, fit),
  };
}

function firstOfWidth(records: RawRecord[], index: number): number {
  const { length } = records[index].cells;
  return records.findIndex(
    ({ cells }) => cells.length === length && (length === 1 || cells.slice(1).some((cell) => !isBlank(cell))),
  );
}

/** Only a certain header may be sent to an AI service, so any sign of data in any of its rows rules it out. */
function isCertain(header: RawRecord[], rows: RawRecord[], declared: boolean, fit?: HeaderFit): boolean {
  const columns = profileColumns(rows);
  return header.every(({ cells }, i) => {
    const { contrasts, likenesses, values, usualNames, filled } = headerEvidence(cells, columns);
    if (likenesses > 0 || values > 0 || cells.some((cell) => /\S@\S+\.\w|\d{5}/.test(cell))) return false;
    if (declared || (i < header.length - 1 && contrasts > 0)) return true;
    const distinct = new Set(cells.filter((cell) => !isBlank(cell))).size > filled / 2;
    if (usualNames > filled / 2 || (distinct && contrasts >= 2) || (contrasts > 0 && usualNames > 0))
      return true;
    return fitsForm(cells, fit);
  });
}
