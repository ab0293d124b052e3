import { Option, type Command } from "commander";
import { InvalidInputError } from "../errors";
import type { ExportOptions } from "../exporting/export-options";
import { write } from "./output";

export interface ExportFlags extends ExportOptions {
  output?: string;
}

export function addExportFlags(command: Command): Command {
  return command
    .option("-o, --output <file>", "write to a file; a name that ends in .xlsx gives a workbook")
    .addOption(new Option("--format <format>", "the kind of file").choices(["csv", "xlsx"]))
    .option("--delimiter <separator>", "comma (the default), semicolon, tab, pipe or one sign")
    .addOption(new Option("--line-end <kind>", "crlf by default").choices(["crlf", "lf", "cr"]))
    .option("--bom", "begin with a byte-order mark, which Excel needs (the default)")
    .option("--no-bom", "leave the byte-order mark out")
    .option("--quote-all", "quote every cell");
}

export function hasExportFlags({ output, format, delimiter, lineEnd, bom, quoteAll }: ExportFlags): boolean {
  return [output, format, delimiter, lineEnd, bom, quoteAll].some((flag) => flag !== undefined);
}

/** Sends an export to `--output`, else to standard output. */
export async function writeExport(
  { output, format, delimiter, lineEnd, bom, quoteAll }: ExportFlags,
  start: (options: ExportOptions) => AsyncIterable<Uint8Array>,
): Promise<void> {
  format ??= output?.toLowerCase().endsWith(".xlsx") ? "xlsx" : "csv";
  if (format === "xlsx" && !output && process.stdout.isTTY) {
    throw new InvalidInputError("output_needed", "A workbook cannot be shown here. Add --output FILE.xlsx.");
  }
  const chunks = start({ format, delimiter, lineEnd, bom, quoteAll });
  if (output) return (await import("../exporting/save-export")).saveExport(chunks, output);
  for await (const chunk of chunks) await write(process.stdout.isTTY ? withoutControls(chunk) : chunk);
}

/** A cell must not be able to send escape sequences to the terminal. */
function withoutControls(chunk: Uint8Array): string {
  return new TextDecoder().decode(chunk).replace(/[^\P{Cc}\t\r\n]/gu, " ");
}
