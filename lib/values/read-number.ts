import type { NumberParts } from "./split-number";
import type { DecimalMark } from "./types";

/** Groups of three, or the Indian twos before a last three. The first group never starts with 0. */
const spelling = (group: string, mark: string) =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${group} '])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!,))(?:[${mark}](\\d*))?$`,
  );
const SPELLINGS = { ".": spelling(",", "."), ",": spelling(".", ",") };

/** The exact value under one decimal mark, or null where the number cannot be read with it. */
export function readNumber({ negative, body, exponent }: NumberParts, mark: DecimalMark): string | null {
  const match = SPELLINGS[mark].exec(body);
  if (!match || (mark === "," && match[1].includes(","))) return null;
  let whole = match[1].replace(/\D/g, "");
  let fraction = match[3] ?? "";
  if (exponent !== null) {
    if (whole !== match[1]) return null;
    [whole, fraction] = movePoint(whole, fraction, exponent);
  }
  if (whole === "" || whole.startsWith("0")) whole = whole.replace(/^0+/, "") || "0";
  const value = fraction ? `${whole}.${fraction}` : whole;
  return negative && /[1-9]/.test(value) ? `-${value}` : value;
}

function movePoint(whole: string, fraction: string, places: number): [string, string] {
  const point = whole.length + places;
  if (point <= 0) return ["", "0".repeat(-point) + whole + fraction];
  const digits = (whole + fraction).padEnd(point, "0");
  return [digits.slice(0, point), digits.slice(point)];
}
