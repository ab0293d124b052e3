const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const MAX_LENGTH = 40;

export const NOT_PLAIN = -1;

/**
 * The fast path for `-1234.5`: an optional minus, no leading zero, one mark at most, and no negative
 * zero. Gives the mark's position, the text's length where there is none, or `NOT_PLAIN`.
 */
export function findPlainMark(text: string): number {
  const { length } = text;
  if (length === 0 || length > MAX_LENGTH) return NOT_PLAIN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let mark = length;
  let digitsOr = 0;
  for (let i = start; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) digitsOr |= code - ZERO;
    else if ((code === 0x2e || code === 0x2c) && mark === length) mark = i;
    else return NOT_PLAIN;
  }
  if (mark === start || mark === length - 1 || (start === 1 && digitsOr === 0)) return NOT_PLAIN;
  return mark - start > 1 && text.charCodeAt(start) === ZERO ? NOT_PLAIN : mark;
}

/** Whether the mark of a plain number could be grouping thousands, as in `1.234`. */
export function mayGroup(text: string, mark: number): boolean {
  if (text.length - mark !== 4) return false;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  return mark - start <= 3 && text.charCodeAt(start) !== ZERO;
}
