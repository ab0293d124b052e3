import { Invalid, type ColumnFormat, type Value, type Verdict } from "./types";

export const WOULD_FAIL = "(would fail)";

/** The question to put to a person: the same cells, read in each way. */
export function showReadings(
  topic: "dateOrder" | "decimal",
  choices: { format: ColumnFormat; label: string }[],
  cells: string[],
  read: (text: string, format: ColumnFormat) => Value | Invalid,
): Verdict {
  const readings = choices.map(({ format, label }) => ({
    format,
    label,
    examples: cells.map((text) => {
      const value = read(text, format);
      return { text, value: value instanceof Invalid ? WOULD_FAIL : String(value) };
    }),
  }));
  return { kind: "ambiguous", topic, readings };
}
