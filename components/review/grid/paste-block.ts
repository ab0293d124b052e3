import Papa from "papaparse";
import type { RowEdit } from "@/lib/review/edit-rows";
import type { FailedRow } from "@/lib/review/types";
import { cellsOf, isUnresolved } from "./shown-row";

/** The cells on a spreadsheet's clipboard: tabs between them, and quotes around those that hold a line break. */
export function parseClipboard(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  return errors.length > 0 || text === "" ? text.split("\n").map((line) => line.split("\t")) : data;
}

/** Lays a block over `rows` and `columns`, which begin at the cursor. `leftOut` counts the cells with no place. */
export function pasteBlock(block: string[][], rows: FailedRow[], columns: number[]) {
  const edits: RowEdit[] = [];
  let leftOut = block.flat().length;
  for (const [offset, row] of rows.slice(0, block.length).entries()) {
    const cells = cellsOf(row);
    if (!cells || !isUnresolved(row)) continue;
    const placed = block[offset].slice(0, columns.length).map((text, at) => ({ column: columns[at], text }));
    leftOut -= placed.length;
    const change = placed.filter(({ column, text }) => cells[column] !== text);
    if (change.length > 0) edits.push({ line: row.line, version: row.version, change });
  }
  return { edits, leftOut };
}
