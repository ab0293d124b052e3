/** V8 copies a substring this short; a longer one would keep a whole chunk of the file alive. */
const MAX_KEY_LENGTH = 12;
const MAX_ENTRIES = 50_000;

/** Remembers the results for short texts. A million rows hold only some thousands of different dates. */
export function remembering<T extends object | string | null>(
  read: (text: string) => T,
): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (text.length > MAX_KEY_LENGTH) return read(text);
    const remembered = known.get(text);
    if (remembered !== undefined) return remembered;
    const result = read(text);
    if (known.size < MAX_ENTRIES) known.set(text, result);
    return result;
  };
}
