import { randomFillSync, randomUUID } from "node:crypto";

const BASE_36 = "0123456789abcdefghijklmnopqrstuvwxyz";
const CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const URL_SAFE = `${BASE_36}ABCDEFGHIJKLMNOPQRSTUVWXYZ_-`;

const entropy = new Uint8Array(4096);
let used = entropy.length;

/** Makes the values of a `@default(…)` that Prisma's client fills in, and the database does not. */
export function idGenerator(expression: string): (() => string) | undefined {
  const [, name, argument] = expression.match(/^(?:value:)?(uuid|cuid|ulid|nanoid)\((\d*)\)/) ?? [];
  switch (name) {
    case "uuid":
      return argument === "7" ? uuid7 : () => randomUUID();
    case "cuid":
      return argument === "2"
        ? () => randomText(BASE_36.slice(10), 1) + randomText(BASE_36, 23)
        : () => `c${Date.now().toString(36)}${randomText(BASE_36, 16)}`;
    case "ulid":
      return ulid;
    case "nanoid":
      return () => randomText(URL_SAFE, Number(argument) || 21);
  }
}

function uuid7(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

function ulid(): string {
  const time = Date.now().toString(32).padStart(10, "0");
  return time.replace(/[a-v]/g, (digit) => CROCKFORD[parseInt(digit, 32)]) + randomText(CROCKFORD, 16);
}

function randomText(alphabet: string, length: number): string {
  let text = "";
  while (text.length < length) {
    if (used === entropy.length) {
      randomFillSync(entropy);
      used = 0;
    }
    // Dropping what falls outside the alphabet keeps its letters equally likely.
    text += alphabet.charAt(entropy[used++] & 63);
  }
  return text;
}
