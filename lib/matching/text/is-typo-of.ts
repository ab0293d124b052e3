/** One changed letter turns many short words into other real words: weight and height, salary and salami. */
const SHORTEST_WITH_CHANGED_LETTER = 8;
const SHORTEST = 5;

/** Whether one letter was dropped, added, changed or swapped with its neighbour. */
export function isTypoOf(
  typed: string,
  word: string,
  shortestChanged = SHORTEST_WITH_CHANGED_LETTER,
): boolean {
  const [short, long] = typed.length <= word.length ? [typed, word] : [word, typed];
  if (long.length - short.length > 1 || word.length < SHORTEST || typed[0] !== word[0]) return false;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  if (short.length < long.length) return short.slice(at) === long.slice(at + 1);
  if (at === short.length) return false;
  if (short.slice(at + 1) === long.slice(at + 1)) return word.length >= shortestChanged;
  return (
    short[at] === long[at + 1] && short[at + 1] === long[at] && short.slice(at + 2) === long.slice(at + 2)
  );
}
