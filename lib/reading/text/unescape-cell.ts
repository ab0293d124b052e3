import type { Rules } from "./tokenize";

const DUMP_ESCAPES = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", Z: "\x1a" }),
);

export function unescapeCell(cell: string, { escape, quote, delimiter }: Rules, quoted: boolean): string {
  if (escape === "none") return cell;
  if (escape === "double" || !cell.includes("\\"))
    return quoted ? cell.replaceAll(quote + quote, quote) : cell;
  if (escape === "dump") {
    return cell === "\\N"
      ? ""
      : cell.replace(/\\([0-7]{3}|x[\da-fA-F]{2}|[^])/g, (_, code: string) => fromDump(code));
  }
  // Any other backslash is text, as in C:\data.
  return cell.replace(/\\([^])/g, (pair, char: string) =>
    [quote, "\\", delimiter].includes(char) ? char : pair,
  );
}

function fromDump(code: string): string {
  if (code.length > 1)
    return String.fromCharCode(code[0] === "x" ? parseInt(code.slice(1), 16) : parseInt(code, 8));
  return code === "0" ? "\0" : (DUMP_ESCAPES.get(code) ?? code);
}
