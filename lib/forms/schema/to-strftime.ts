const SYMBOLS = new Map(
  Object.entries({
    ...{ yyyy: "%Y", YYYY: "%Y", yy: "%y", YY: "%y", MMMM: "%B", MMM: "%b", MM: "%m", M: "%m" },
    ...{ dd: "%d", DD: "%d", d: "%d", D: "%d", EEEE: "%A", EEE: "%a", HH: "%H", H: "%H", hh: "%I", h: "%I" },
    ...{
      mm: "%M",
      ss: "%S",
      a: "%p",
      T: "T",
      Z: "%z",
      X: "%z",
      XX: "%z",
      XXX: "%z",
      x: "%z",
      xx: "%z",
      xxx: "%z",
    },
  }),
);

/** Turns a Unicode date pattern (`dd/MM/yyyy`) into strftime. One that is strftime already stays. */
export function toStrftime(pattern: string): string {
  if (pattern.includes("%")) return pattern;
  return pattern.replace(/'([^']*)'|([A-Za-z])\2*/g, (symbol, quoted?: string) => {
    if (quoted !== undefined) return quoted;
    // An unknown symbol becomes an unknown directive, which is then named as unsupported.
    return SYMBOLS.get(symbol) ?? (symbol.startsWith("S") ? "%f" : `%?${symbol}`);
  });
}
