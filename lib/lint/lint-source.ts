import type { Form } from "../forms/types";
import { scanRecords } from "../reading/scan-records";
import type { ByteSource, Layout, RawRecord, ReadOptions } from "../reading/types";
import { checkLayout } from "./check-layout";
import { collectFindings } from "./collect-findings";
import { consistencyChecker } from "./consistency-checker";
import { recordChecker } from "./record-checker";
import { schemaChecker } from "./schema-checker";
import type { LintReport } from "./types";

export interface LintOptions {
  /** Also checks the values against this form, such as one that `readSchemaFile` gave. */
  schema?: Form;
  /** Checks only the rows that start in the first so many lines. */
  limitLines?: number;
  /** How many findings of each type are listed. Default: 1,000. */
  maxListed?: number;
  read?: ReadOptions;
  signal?: AbortSignal;
}

export async function lintSource(
  source: ByteSource,
  layout: Layout,
  options: LintOptions = {},
): Promise<LintReport> {
  const { schema, read = {}, limitLines = Infinity, signal } = options;
  const { body, headerLine } = layout;
  const { report, finish } = collectFindings(options.maxListed);
  checkLayout(layout, Boolean(read.hasHeader ?? read.headerLine), limitLines, report);
  const hasCells = recordChecker(layout, report);
  const checkSchema = schema && schemaChecker(schema, layout, report);
  const consistency = consistencyChecker(layout.headers.length, report);
  let lastLine = 0;
  let complete = true;

  const onRecord = (record: RawRecord) => {
    if (record.line > limitLines) complete = false;
    if (!complete) return;
    lastLine = record.lastLine;
    if (!hasCells(record) || record.line < body.firstLine) return;
    consistency.add(record.cells);
    checkSchema?.(record);
  };
  const header = { firstLine: headerLine ?? body.firstLine, lastLine: body.firstLine - 1 };
  for (const stretch of [header, { firstLine: body.firstLine, lastLine: body.lastLine, shape: body }]) {
    const pieces = scanRecords(source, layout, stretch, onRecord)[Symbol.asyncIterator]();
    while (complete && !signal?.aborted && !(await pieces.next()).done);
    await pieces.return?.();
  }
  signal?.throwIfAborted();
  consistency.finish();
  return finish(lastLine, complete);
}
