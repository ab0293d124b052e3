import { z } from "zod";

const flag = z.union([z.boolean(), z.stringbool()], { error: "must be true or false" });

const DELIMITER_WORDS = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["pipe", "|"],
]);

// Letters, digits and signs would cut values apart, and the apostrophe is the formula guard.
const DELIMITER = /^[^\p{L}\p{N}\0\r\n"'\\ .=+\-@_]$/u;

/** Takes the texts of a query string as well as booleans. All but `format` concern CSV only. */
export const exportOptionsSchema = z.object({
  format: z.enum(["csv", "xlsx"], { error: "must be csv or xlsx" }).default("csv"),
  delimiter: z
    .string()
    .overwrite((text) => DELIMITER_WORDS.get(text) ?? text)
    .regex(DELIMITER, "must be comma, semicolon, tab, pipe or one sign such as ~")
    .default(","),
  lineEnd: z.enum(["crlf", "lf", "cr"], { error: "must be crlf, lf or cr" }).default("crlf"),
  /** Without the byte-order mark, Excel does not read the file as UTF-8. */
  bom: flag.default(true),
  quoteAll: flag.default(false),
});

export type ExportOptions = z.input<typeof exportOptionsSchema>;
export type ExportSettings = z.output<typeof exportOptionsSchema>;
