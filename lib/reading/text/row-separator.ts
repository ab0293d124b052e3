// With a row separator of the caller's own, that separator becomes the line end and real line breaks are hidden
// behind lone surrogates, which decoded text never holds. The rest of the reader then knows only lines.
const HIDDEN_LF = "\uD800";
const HIDDEN_CR = "\uD801";

export function isCustomSeparator(separator: string | undefined): separator is string {
  return separator !== undefined && !["\n", "\r", "\r\n"].includes(separator);
}

export function rowSeparatorTranslator(
  separator: string | undefined,
): (text: string, last?: boolean) => string {
  if (!isCustomSeparator(separator)) return (text) => text;
  let held = "";
  return (text, last) => {
    const rows = (held + text).split(separator);
    const open = rows.pop() ?? "";
    const safe = last ? open.length : Math.max(0, open.length - separator.length + 1);
    held = open.slice(safe);
    return [...rows, open.slice(0, safe)]
      .map((row) => row.replaceAll("\n", HIDDEN_LF).replaceAll("\r", HIDDEN_CR))
      .join("\n");
  };
}

/** The length of the line break that a writer put after the separator, for the look of it. */
export function leadingBreak(text: string, start: number): number {
  return /^\uD801?\uD800?/u.exec(text.slice(start, start + 3))?.[0].length ?? 0;
}

export function restoreBreaks(text: string, separator: string): string {
  return text.replace(/[\n\uD800\uD801]/gu, (char) =>
    char === "\n" ? separator : char === HIDDEN_LF ? "\n" : "\r",
  );
}
