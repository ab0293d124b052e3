/** One spelling for words that differ only in case, Latin accents, width or spacing. */
export function foldWord(text: string): string {
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin}|\p{Script=Greek})[\u0300-\u036f]+|\p{Cf}|\ufe0f/gu, "")
    .replace(/\s+/g, " ")
    .toLowerCase()
    .trim();
}
