import iconv from "iconv-lite";
import type { CodePage } from "./code-pages";

const LETTER = /\p{L}/u;
const ASCII_LETTER = /[a-z]/i;
const THREE_ACCENTS = /^[^\0-\x7f]{3}$/;
const EVERYDAY_SIGNS = "€£¥°©®™§«»“”„‘’–—…•·×½¼¾²³±µ¿¡ºª№\u00a0";

/** From about 0 to 1: how much the characters beyond ASCII look like writing in this code page's languages. */
export function plausibility(text: string, page: CodePage): number {
  const letters: string[] = [];
  let total = 0;
  let count = 0;
  for (const { 0: char, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const [before, after] = [text[index - 1] ?? " ", text[index + 1] ?? " "];
    count++;
    if (char === "\uFFFD" || char < "\xa0") total -= 2;
    else if (page.script === "wide") total += wideScore(char, before, after, page);
    else if (EVERYDAY_SIGNS.includes(char)) total += signScore(char, before, after);
    else if (/[\p{L}\p{M}]/u.test(char)) {
      total += letterScore(char, before, after, page);
      letters.push(char === "İ" ? char : char.toLowerCase());
    }
  }
  if (page.script !== "latin" || letters.length === 0) return total / count;
  // Letters of one language are likelier than a mixture.
  const inOne = page.alphabets.map(
    (alphabet) => letters.filter((letter) => alphabet.includes(letter)).length,
  );
  return (total - 0.3 * (letters.length - Math.max(...inOne))) / count;
}

function signScore(sign: string, before: string, after: string): number {
  if (LETTER.test(before) && LETTER.test(after))
    return sign === "’" ? 0.9 : "–—\u00a0".includes(sign) ? 0.5 : 0;
  if (LETTER.test(after)) return "«“„‘¿¡°µ\u00a0".includes(sign) ? 0.95 : 0.2;
  if (LETTER.test(before)) return "»”“’®™…²³ºª°\u00a0".includes(sign) ? 0.85 : 0.2;
  return 1;
}

function letterScore(
  letter: string,
  before: string,
  after: string,
  page: Exclude<CodePage, { script: "wide" }>,
) {
  if (
    (/\p{Lu}/u.test(letter) && /\p{Ll}/u.test(before)) ||
    (/\p{Ll}\p{Lu}/u.test(letter + after) && letter !== "ß")
  ) {
    return 0;
  }
  const lower = letter.toLowerCase();
  const alone = !LETTER.test(before) && !LETTER.test(after);
  if (page.script === "other") {
    if (!page.letters.test(letter) || ASCII_LETTER.test(before + after)) return 0;
    return alone ? 0.5 : page.frequent.includes(lower) ? 1 : 0.65;
  }
  if (THREE_ACCENTS.test(before + letter + after)) return 0.3;
  if (!page.alphabets.some((alphabet) => alphabet.includes(lower) || alphabet.includes(letter))) return 0.5;
  // Icelandic is rare, and its letters are what Turkish looks like in Windows-1252.
  if (page.name === "windows-1252" && "ýþð".includes(lower)) return 0.8;
  return alone ? 0.7 : 1;
}

function wideScore(
  char: string,
  before: string,
  after: string,
  page: Extract<CodePage, { script: "wide" }>,
): number {
  const [lead, trail] = iconv.encode(char, page.name);
  // Half-width katakana take one byte.
  if (trail === undefined) return ASCII_LETTER.test(before + after) ? 0 : 0.55;
  const extension = trail < 0xa1 && page.name !== "shift_jis" && page.name !== "big5";
  if (extension || !page.leads.some(([first, last]) => lead >= first && lead <= last)) return 0.3;
  if (ASCII_LETTER.test(before + after)) return 0.4;
  return page.frequent.test(char) ? 1.15 : 0.9;
}
