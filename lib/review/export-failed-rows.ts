import { getPool } from "../db/client";
import { withTransaction } from "../db/with-transaction";
import { ConflictError } from "../errors";
import { exportOptionsSchema, type ExportOptions } from "../exporting/export-options";
import { writeTable } from "../exporting/write-table";
import type { Form } from "../forms/types";
import { openImport } from "../importing/open-import";
import { columnsOf } from "../importing/plan";
import type { ImportDetails } from "../importing/types";
import { describeProblem } from "./describe-problem";
import { columnLabels, ERROR_HEADER } from "./file-columns";
import { findLines } from "./find-lines";
import { loadInBatches } from "./load-failed-rows";
import type { FailedRow } from "./types";

export type FailedRowsExportOptions = Partial<ExportOptions> & {
  /** `validation` (the default): rows to fix and upload again. `parse`: lines that could not be parsed. */
  kind?: "validation" | "parse";
};

type Line = { cells: string[]; marked?: number[] };

interface Sheet {
  headers: string[];
  choices?: (string[] | undefined)[];
  toLines(row: FailedRow): Line[];
}

/** The rows that are still unresolved, with their edits, as a stream of CSV or .xlsx. */
export async function* exportFailedRows(
  importId: string,
  { kind = "validation", ...options }: FailedRowsExportOptions = {},
): AsyncIterable<Uint8Array> {
  const { form, details } = await openImport(importId);
  if (details.erasedAt) {
    throw new ConflictError(
      "import_erased",
      "This import's rows were erased. Upload the file again to see which fail.",
    );
  }
  const { toLines, ...table } = kind === "parse" ? unparsedSheet : reuploadSheet(form, details);
  const filter = kind === "parse" ? { type: kind } : {};
  const lines = await withTransaction((client) => findLines(client, importId, filter));

  // Each batch borrows a connection, so that a slow download holds none.
  async function* rows() {
    for await (const batch of loadInBatches(await getPool(), importId, lines)) yield batch.flatMap(toLines);
  }
  yield* writeTable({ ...table, rows: rows() }, exportOptionsSchema.parse(options));
}

const unparsedSheet: Sheet = {
  headers: ["line", "text", "problem"],
  toLines: (row) => [
    { cells: [String(row.line), row.editedRawLine ?? row.rawLine ?? "", describeRow(row)], marked: [1] },
  ],
};

function reuploadSheet(form: Form, { importId, layout, plan }: ImportDetails): Sheet {
  const headers = layout.hasHeader ? [...layout.headers] : columnLabels(layout);
  // A file that was itself a download has the column already, and the mapping depends on positions.
  const errorColumn = headers.includes(ERROR_HEADER) ? headers.lastIndexOf(ERROR_HEADER) : headers.length;
  headers[errorColumn] = ERROR_HEADER;

  const sources = new Map(Object.entries(plan).map(([field, { source }]) => [field, source]));
  const choices: (string[] | undefined)[] = headers.map(() => undefined);
  for (const field of form.fields) {
    const source = sources.get(field.name);
    if (source?.kind === "column")
      choices[source.column] = field.type === "boolean" ? ["yes", "no"] : field.choices;
  }

  function toLines(row: FailedRow): Line[] {
    const cells = row.editedCells ?? row.cells;
    if (!cells) return [];
    const line = [...cells];
    line[errorColumn] = `${describeRow(row)} [import ${importId}, line ${row.line}]`;
    const marked = row.problems.flatMap(({ field }) => {
      const source = sources.get(field);
      return source ? columnsOf(source) : [];
    });
    return [{ cells: line, marked }];
  }
  return { headers, choices, toLines };
}

function describeRow(row: FailedRow): string {
  return row.problems.map(describeProblem).join("; ") || "Fixed, but not imported yet";
}
