const SHARDS = 256;
const SLOT = 4;
const LINE = 3;

/**
 * From a text to a line number, for tens of millions of texts. It keeps a 96-bit hash in place of each
 * text: 16 bytes a slot, outside the JavaScript heap, where a Map would need several times as much and
 * stops at 16 million keys. Shards grow one at a time, so memory never doubles at once.
 */
export class LineIndex {
  private readonly shards = Array.from({ length: SHARDS }, () => new Int32Array(16 * SLOT));
  private readonly sizes = new Int32Array(SHARDS);

  /** The line that the text has after this call: `line` if it had none, or had an earlier one and `latest` is set. */
  claim(text: string, line: number, latest = false): number {
    let a = 0x9e3779b9 | 0;
    let b = 0x7f4a7c15;
    let c = text.length;
    for (let i = 0; i < text.length; i++) {
      // Each step can be reversed, and feeds one word into the next, so the three do not collide apart.
      a = Math.imul(a ^ text.charCodeAt(i), 0x85ebca6b);
      a ^= a >>> 15;
      b = Math.imul(b + a, 0xc2b2ae35);
      b ^= b >>> 13;
      c = Math.imul(c + b, 0x27d4eb2f);
      c ^= c >>> 16;
      a = (a + c) | 0;
    }
    const shard = b & (SHARDS - 1);
    const slots = this.shards[shard];
    const at = findSlot(slots, a, b, c);
    if (slots[at + LINE] !== 0) {
      if (latest && slots[at + LINE] < line) slots[at + LINE] = line;
      return slots[at + LINE];
    }
    fill(slots, at, a, b, c, line);
    if (++this.sizes[shard] * SLOT > slots.length * 0.75) this.shards[shard] = doubled(slots);
    return line;
  }
}

function findSlot(slots: Int32Array, a: number, b: number, c: number): number {
  const mask = slots.length - 1;
  let at = (c << 2) & mask;
  while (slots[at + LINE] !== 0 && (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c)) {
    at = (at + SLOT) & mask;
  }
  return at;
}

function fill(slots: Int32Array, at: number, a: number, b: number, c: number, line: number): void {
  slots[at] = a;
  slots[at + 1] = b;
  slots[at + 2] = c;
  slots[at + LINE] = line;
}

function doubled(old: Int32Array) {
  const slots = new Int32Array(old.length * 2);
  for (let i = 0; i < old.length; i += SLOT) {
    if (old[i + LINE] === 0) continue;
    fill(
      slots,
      findSlot(slots, old[i], old[i + 1], old[i + 2]),
      old[i],
      old[i + 1],
      old[i + 2],
      old[i + LINE],
    );
  }
  return slots;
}
