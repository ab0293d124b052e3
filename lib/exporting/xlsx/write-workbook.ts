import { Readable } from "node:stream";
import type { Table } from "../types";
import { CHOICES_SHEET, choicesSheet } from "./drop-downs";
import { checkRowCount } from "./limits";
import { packageParts } from "./package-parts";
import { writeSheet } from "./write-sheet";

// Harder compression takes several times as long and saves little.
const FAST = { compressionLevel: 2 };

/** ExcelJS's streaming writer does not wait for a slow reader, so its memory grows with the rows. */
export async function* writeWorkbook(table: Table): AsyncIterable<Uint8Array> {
  checkRowCount(table.rowCount ?? 0);
  const { ZipFile } = await import("yazl");
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const choices = choicesSheet(table);
  const parts = packageParts(choices ? ["Data", CHOICES_SHEET] : ["Data"]);
  const pieces = writeSheet(table);
  // A source that fails at once must do so before the first byte.
  const opening = await pieces.next();
  const sheet = Readable.from(pieces, { objectMode: false });
  try {
    sheet.unshift(opening.value);
    sheet.on("error", (error) => output.destroy(error));
    for (const [path, xml] of Object.entries(parts)) zip.addBuffer(Buffer.from(xml), path);
    zip.addReadStream(sheet, "xl/worksheets/sheet1.xml", FAST);
    if (choices) zip.addBuffer(Buffer.from(choices), "xl/worksheets/sheet2.xml");
    zip.end();
    yield* output;
  } finally {
    sheet.destroy();
  }
}
