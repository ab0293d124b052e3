/** Whether `short` is the start of `word` ("Manufact") or keeps its consonants in order ("Mnfctr"). */
export function abbreviates(short: string, word: string): boolean {
  if (short.length < 3 || word.length - short.length < 2 || short[0] !== word[0]) return false;
  if (word.startsWith(short)) return true;
  if (/[aeiou]/.test(short.slice(1))) return false;
  let at = 0;
  for (const letter of word) if (letter === short[at]) at++;
  return at === short.length;
}
