import { rowProblem } from "../reading/row-problem";
import { isBlankRow } from "../reading/structure/cell-kind";
import type { Layout, RawRecord } from "../reading/types";
import type { Report } from "./types";

const LINE_ENDS: Record<string, string> = { "\r\n": "CRLF", "\n": "LF", "\r": "CR" };

/**
 * Checks how each record is written, and says whether it has cells to look at. It is stricter than the reader,
 * which puts up with much of this.
 */
export function recordChecker(layout: Layout, report: Report): (record: RawRecord) => boolean {
  let width =
    layout.body.headerRows.length > 0 && !layout.body.rowNames ? layout.body.headerRows[0].length : undefined;
  let firstEnd: string | undefined;
  let mixed = false;

  function checkLineEnd({ lineEnd, lastLine }: RawRecord): void {
    if (lineEnd === "" || layout.dialect?.rowSeparator) return;
    if (!firstEnd && lineEnd !== "\r\n") {
      report("nonrfc_line_breaks", `Lines end with ${LINE_ENDS[lineEnd]}, where RFC 4180 asks for CRLF.`);
    }
    firstEnd ??= lineEnd;
    if (mixed || lineEnd === firstEnd) return;
    mixed = true;
    report(
      "line_breaks",
      `This line ends with ${LINE_ENDS[lineEnd]}, the lines above with ${LINE_ENDS[firstEnd]}.`,
      lastLine,
    );
  }

  return (record) => {
    const { line, lastLine, cells, fault, liberty } = record;
    checkLineEnd(record);
    if (record.comment) return false;
    if (fault) {
      report(fault === "too_long" ? "ragged_rows" : fault, rowProblem(record, layout, {}) ?? "", line);
      return false;
    }
    if (isBlankRow(cells)) {
      report(
        "blank_rows",
        lastLine > line ? `The rows from here to ${lastLine} are blank.` : "The row is blank.",
        line,
      );
      return false;
    }
    if (liberty === "whitespace") report("whitespace", "A quoted cell has spaces outside its quotes.", line);
    if (liberty === "bare_quote" || liberty === "repaired_quote") {
      const column = cells.findIndex((cell) => cell.includes(layout.quote ?? '"')) + 1;
      report(
        "stray_quote",
        "A quote inside a cell must be doubled, and the cell quoted.",
        line,
        column || undefined,
      );
    }
    width ??= line < layout.body.firstLine ? undefined : cells.length;
    if (layout.format === "text" && width !== undefined && cells.length !== width) {
      report(
        "ragged_rows",
        `The row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, and the table's first row has ${width}.`,
        line,
      );
    }
    return true;
  };
}
