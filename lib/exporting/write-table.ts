import type { ExportOptions } from "./export-options";
import { settleExportOptions } from "./settle-export-options";
import type { Table } from "./types";
import { writeCsv } from "./write-csv";
import { writeWorkbook } from "./xlsx/write-workbook";

/** Streams a table as CSV or as a workbook. Give it plain cells: it applies the formula guard itself. */
export function writeTable(table: Table, options?: ExportOptions): AsyncIterable<Uint8Array> {
  const settings = settleExportOptions(options);
  return settings.format === "xlsx" ? writeWorkbook(table) : writeCsv(table, settings);
}
