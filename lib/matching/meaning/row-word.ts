import type { Concept } from "../vocabulary/types";
import { IDENTIFIERS } from "./concept-kinds";
import type { FormProfile, Reading } from "./types";

const LEAST_HEADERS = 3;
const WITHOUT_IT = 0.88;

/**
 * The file's own word for what a row is: "card" in a file that opens with "Card ID" and goes on to "Card name"
 * and "Card URL". There is none when the form has a use for the word, or the file also uses the form's word.
 */
export function findRowWord(headers: Reading[][], form: FormProfile): Concept | undefined {
  const phrases = headers.map(([reading]) => reading?.atoms.map(({ concept }) => concept) ?? []);
  const [word, head, more] = phrases[0] ?? [];
  if (!head || more || !IDENTIFIERS.has(head.id) || !["thing", "unknown"].includes(word.role))
    return undefined;
  const opening = (id: string) => phrases.filter(([first, next]) => next && first.id === id).length;
  const isTaken = form.usage.has(word.id) || [...form.subjects.keys()].some((id) => opening(id) > 0);
  return !isTaken && opening(word.id) >= LEAST_HEADERS ? word : undefined;
}

export function withoutRowWord(readings: Reading[], word: Concept | undefined): Reading[] {
  return readings
    .filter(({ atoms }) => atoms.length > 1 && atoms[0].concept.id === word?.id)
    .map((reading) => ({ ...reading, atoms: reading.atoms.slice(1), weight: reading.weight * WITHOUT_IT }));
}
