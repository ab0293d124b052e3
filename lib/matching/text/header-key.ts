import { fold } from "./fold";

/**
 * Equal for headers that differ only in case, accents, spacing or punctuation. Signs that carry meaning
 * stay: "Tax %", "Tax $" and "Tax #" are three columns.
 */
export function headerKey(header: string): string {
  const folded = fold(header);
  return folded.replace(/[^\p{L}\p{M}\p{N}\p{Sc}%#+]/gu, "") || folded.trim();
}
