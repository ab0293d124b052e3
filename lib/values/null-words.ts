/** What people and programs write in a cell that has no value. Compared without regard to case. */
export const DEFAULT_NULL_WORDS: readonly string[] = [
  ...["n/a", "n.a.", "na", "#n/a", "<na>", "nan", "nat", "null", "(null)", "<null>", "nil", "none"],
  ...["undefined", "(blank)", "(empty)", "\\n", "-", "--", "---", "–", "—", "k.a.", "n/d", "n.v.t."],
  ...["0000-00-00", "0000-00-00 00:00:00"],
];

export function nullWordTest(words: readonly string[] = DEFAULT_NULL_WORDS): (text: string) => boolean {
  const known = new Set(words.map((word) => word.trim().toLowerCase()));
  const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
  return (text) => text.length <= longest && known.has(text.toLowerCase());
}
