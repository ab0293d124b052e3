import Papa from "papaparse";
import type { Attempt, Rules } from "./tokenize";

/**
 * Parses a record that keeps to RFC 4180, and gives null for any other. The record's end is found first, because
 * Papa Parse would read past a broken quote into the rows below.
 */
export function standardParser({
  delimiter,
  quote,
  maxCells,
}: Rules): (text: string, start: number) => Attempt | null {
  const parser = new Papa.Parser({ delimiter, quoteChar: quote, escapeChar: quote, newline: "\n" });
  const landmark = new RegExp(`[\\r\\n\\u${quote.charCodeAt(0).toString(16).padStart(4, "0")}]|$`, "g");

  return (text, start) => {
    let position = start;
    for (let quotedCells = 0; quotedCells <= maxCells; quotedCells++) {
      landmark.lastIndex = position;
      const found = landmark.exec(text)?.index ?? text.length;
      if (text[found] !== quote) {
        const { data }: { data: string[][] } = parser.parse(text.slice(start, found), 0, false);
        return { cells: data[0] ?? [""], end: found };
      }
      if (found > start && (found === position || !text.endsWith(delimiter, found))) return null;
      let close = text.indexOf(quote, found + 1);
      while (close !== -1 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
      if (close === -1) return "open";
      position = close + 1;
      if (!text.startsWith(delimiter, position) && !"\r\n".includes(text[position] ?? "")) return null;
    }
    return null;
  };
}
