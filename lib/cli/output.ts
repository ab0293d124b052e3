import { once } from "node:events";

const MAX_CELL_WIDTH = 60;

/** Waits for a slow reader, so that long output does not pile up in memory. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function printJson(value: unknown): Promise<void> {
  return write(`${JSON.stringify(value)}\n`);
}

export function printLine(text = ""): Promise<void> {
  return write(`${text.split("\n").map(printable).join("\n")}\n`);
}

export function printTable(headers: string[], rows: (string | number | boolean | null)[][]): Promise<void> {
  const table = [headers, ...rows].map((row) => row.map((cell) => shorten(printable(String(cell ?? "")))));
  const widths = headers.map((_, i) => table.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0));
  const rule = widths.map((width) => "─".repeat(width));
  const lines = table.toSpliced(1, 0, rule).map((row) => row.map((cell, i) => cell.padEnd(widths[i])));
  return write(lines.map((cells) => `${cells.join("  ").trimEnd()}\n`).join(""));
}

/** A file's text must not be able to send escape sequences to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function shorten(text: string): string {
  return text.length > MAX_CELL_WIDTH ? `${text.slice(0, MAX_CELL_WIDTH - 1)}…` : text;
}
