import { choicesOf } from "../exporting/choices-of";
import type { ExportOptions } from "../exporting/export-options";
import type { Entry } from "../exporting/types";
import { writeTable } from "../exporting/write-table";
import type { FieldType, Form } from "../forms/types";

// A workbook's date and number cells have no day order or decimal mark to ask about. Every other
// column is text, so that Excel leaves codes and phone numbers alone.
const ENTRIES: Partial<Record<FieldType, Entry>> = {
  integer: "number",
  decimal: "number",
  year: "number",
  date: "date",
  datetime: "datetime",
  time: "time",
};

/** An empty file with the form's headers. It has no example row, which someone would import. */
export function exportTemplate({ fields }: Form, options?: ExportOptions): AsyncIterable<Uint8Array> {
  return writeTable(
    {
      headers: fields.map((field) => field.name),
      rows: [],
      choices: fields.map(choicesOf),
      hints: fields.map(({ required, description }) =>
        `${required ? "Required. " : ""}${description}`.trim(),
      ),
      entries: fields.map((field) => ENTRIES[field.type] ?? "text"),
    },
    options,
  );
}
