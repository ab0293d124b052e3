import { describeLines } from "../reading/structure/structure-warnings";
import type { Layout } from "../reading/types";
import type { Report } from "./types";

/** What can be said of a file from its layout alone. */
export function checkLayout(layout: Layout, headerDeclared: boolean, limit: number, report: Report): void {
  const { format, encoding, headers, hasHeader, headerLine, body } = layout;
  if (format === "xlsx")
    report("excel", `This is an Excel workbook, not a CSV file. Its sheet "${layout.sheet}" was checked.`);
  else if (encoding !== "utf-8")
    report("encoding", `The file is in ${encoding}. UTF-8 is safer to exchange.`);
  if (headers.length === 1)
    report("check_options", "The file seems to have only one column. Check the separator.");
  if (headerLine !== null && !headerDeclared)
    report("assumed_header", `Line ${headerLine} was taken as the header.`);

  for (const lines of layout.passedOver.filter(({ line }) => line <= limit)) {
    if (lines.reason === "blank line") {
      for (let line = lines.line; line <= Math.min(limit, lines.lastLine); line++)
        report("blank_rows", "The row is blank.", line);
    } else if (lines.reason !== "skipped as asked") {
      report(
        "title_row",
        `Not part of the table, and not checked: ${describeLines(lines)} (${lines.reason}).`,
        lines.line,
      );
    }
  }

  const seen = new Map<string, number>();
  // The reader drops empty names at the end, which are a fault all the same.
  const typed =
    format === "text" && body.headerRows.length === 1 && !body.rowNames ? body.headerRows[0] : headers;
  for (const [i, name] of (hasHeader ? typed : []).map((header) => header.trim()).entries()) {
    const first = seen.get(name);
    if (name === "") report("empty_column_name", "The column has no name.", headerLine, i + 1);
    else if (first)
      report("duplicate_column_name", `"${name}" is also the name of column ${first}.`, headerLine, i + 1);
    else seen.set(name, i + 1);
  }
}
