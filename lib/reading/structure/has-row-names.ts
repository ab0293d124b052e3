import { headerEvidence } from "./header-evidence";
import type { Table } from "./read-header";

/**
 * R writes a quoted name before each row and gives that column no header cell, not even an empty one. A table
 * whose last column lacks a name looks much the same, so everything has to agree.
 */
export function hasRowNames({ header, rows }: Table): boolean {
  if (header.length !== 1 || rows.length < 2) return false;
  const [{ cells: names, raw }] = header;
  // A sample may end in the middle of its last row.
  const whole = rows.filter(({ fault }) => !fault);
  return (
    /^".*"$/.test(raw) &&
    headerEvidence(names.slice(0, 1), []).usualNames === 0 &&
    whole.every(({ cells, raw }) => cells.length === names.length + 1 && raw.startsWith('"')) &&
    whole.some(({ cells }) => cells[names.length].trim() !== "") &&
    !whole.every(({ raw }) => /,-?\d+,\d\d(,|$)/.test(raw)) &&
    new Set(whole.map(({ cells }) => cells[0])).size === whole.length
  );
}
