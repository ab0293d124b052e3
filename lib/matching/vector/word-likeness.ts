import type { Likeness } from "../meaning/compare";
import type { Atom } from "../meaning/types";
import { dot, type WordVectors } from "./word-vectors";

/** Below this cosine two words are merely of one topic; from the upper one they are as alike as synonyms get. */
const COSINE = { from: 0.4, to: 0.72 };
const LIKENESS = { from: 0.5, to: 0.95 };

/**
 * Likeness of words of which the vocabulary lacks at least one. Where it has both, its silence is the
 * better evidence: vectors put width beside height and debit beside credit.
 */
export function wordLikeness(vectors: WordVectors): Likeness {
  const cache = new Map<Atom, Float32Array | undefined>();
  const vectorOf = (atom: Atom) => {
    if (!cache.has(atom)) {
      // A listed word may be foreign or shortened, but its concept's id is English.
      const { role, id } = atom.concept;
      cache.set(atom, role === "unknown" ? vectors.vectorOf(atom.word) : vectors.vectorOf(id));
    }
    return cache.get(atom);
  };
  return (header, field) => {
    if (!isContent(header) || !isContent(field)) return 0;
    if (header.concept.role !== "unknown" && field.concept.role !== "unknown") return 0;
    const [a, b] = [vectorOf(header), vectorOf(field)];
    if (!a || !b) return 0;
    const position = (dot(a, b) - COSINE.from) / (COSINE.to - COSINE.from);
    return position < 0 ? 0 : LIKENESS.from + Math.min(position, 1) * (LIKENESS.to - LIKENESS.from);
  };
}

export const isContent = ({ concept }: Atom) =>
  ["unknown", "plain", "thing"].includes(concept.role) && !concept.qualifies;
