/** Plural, verb and gender endings of the vocabulary's Latin-script languages, each with what it replaces. */
const ENDINGS = [
  ["s", ""],
  ["es", ""],
  ["ies", "y"],
  ["ed", ""],
  ["ed", "e"],
  ["ing", ""],
  ["ing", "e"],
  ["e", ""],
  ["n", ""],
  ["en", ""],
  ["er", ""],
  ["oes", "ao"],
  ["i", "o"],
  ["i", "e"],
  ["a", "o"],
] as const;

const ENGLISH_ENDINGS = 7;
const SHORTEST_STEM = 3;

/** The words that `word` may be an inflection of. A foreign ending must not lead to an English word. */
export function stemsOf(word: string): { stem: string; english: boolean }[] {
  return ENDINGS.flatMap(([ending, replacement], position) => {
    const english = position < ENGLISH_ENDINGS;
    const stem = word.slice(0, -ending.length) + replacement;
    return word.endsWith(ending) && stem.length >= SHORTEST_STEM + Number(!english)
      ? [{ stem, english }]
      : [];
  });
}

/** One spelling for the forms of a word that the vocabulary lacks: hatch, hatches and hatched. */
export function rootOf(word: string): string {
  return word.length > 4
    ? word.replace(/(ies|ied|y|es|ed|ing|(?<!s)s|e)$/, "")
    : word.replace(/(?<=..[^s])s$/, "");
}
