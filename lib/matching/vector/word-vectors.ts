import { readFileSync } from "node:fs";
import { packagePath } from "../../package-path";

export interface WordVectors {
  /** Of length 1; undefined for a word that the model lacks. */
  vectorOf(word: string): Float32Array | undefined;
}

const HEAD_BYTES = 8;

let loaded: WordVectors | undefined;

/** The built-in English model, which scripts/build-word-vectors.mjs writes. Undefined when it is missing or cut short. */
export function getWordVectors(): WordVectors | undefined {
  return (loaded ??= readWordVectors(packagePath(".models", "word-vectors.bin")));
}

export function readWordVectors(path: string): WordVectors | undefined {
  try {
    return decode(readFileSync(/* turbopackIgnore: true */ path));
  } catch {
    return undefined;
  }
}

/** Searches the bytes in place: building a map of the words would take longer than the matching. */
function decode(bytes: Buffer): WordVectors | undefined {
  const count = bytes.readUInt32LE(0);
  const dimensions = bytes.readUInt32LE(4);
  const tableStart = HEAD_BYTES + 4 * (count + 1);
  const wordsStart = tableStart + count * dimensions;
  const startOf = (row: number) => wordsStart + bytes.readUInt32LE(HEAD_BYTES + 4 * row);
  if (startOf(count) !== bytes.length) return undefined;

  return {
    vectorOf(word) {
      for (let low = 0, high = count - 1; low <= high;) {
        const row = (low + high) >> 1;
        const found = bytes.toString("latin1", startOf(row), startOf(row + 1));
        if (found < word) low = row + 1;
        else if (found > word) high = row - 1;
        else
          return unitVector(
            new Int8Array(bytes.buffer, bytes.byteOffset + tableStart + row * dimensions, dimensions),
          );
      }
      return undefined;
    },
  };
}

export function unitVector(values: ArrayLike<number>): Float32Array {
  const vector = new Float32Array(values);
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return vector;
}

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
