import type { ExportSettings } from "./export-options";
import { guard } from "./formula-guard";
import type { Table } from "./types";

const LINE_ENDS = { crlf: "\r\n", lf: "\n", cr: "\r" };

// The usual separators are quoted whichever is ours, so that a reader that detects one is not misled.
// The same goes for what could pass for a comment, a single-quoted cell or padding.
const NEEDS_QUOTES = /[",;\t|\r\n]|^[\s#']|\s$/;
// Excel takes a file that begins with "ID" for SYLK, and "sep=" for an instruction.
const MISLEADING_START = /^(?:ID|sep=)/;

export async function* writeCsv(table: Table, settings: ExportSettings): AsyncIterable<Uint8Array> {
  const { delimiter, quoteAll } = settings;
  const lineEnd = LINE_ENDS[settings.lineEnd];

  function formatLine(cells: string[], quoted: boolean): string {
    const texts = cells.map((cell) => {
      const text = guard(cell);
      return quoted || NEEDS_QUOTES.test(text) || text.includes(delimiter)
        ? `"${text.replaceAll('"', '""')}"`
        : text;
    });
    return (texts.join(delimiter) || '""') + lineEnd;
  }

  // The header waits for the first rows, so that a source that fails at once has written nothing.
  let text = settings.bom ? "\uFEFF" : "";
  text += formatLine(table.headers, quoteAll || MISLEADING_START.test(table.headers[0] ?? ""));
  for await (const rows of table.rows) {
    for (const row of rows) text += formatLine(row.cells, quoteAll);
    if (text) yield Buffer.from(text);
    text = "";
  }
  if (text) yield Buffer.from(text);
}
