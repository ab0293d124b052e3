import { ATTRIBUTES } from "./data/attributes";
import { COMMERCE } from "./data/commerce";
import { LEARNING_AND_HEALTH } from "./data/learning-and-health";
import { MEDIA_AND_SCIENCE } from "./data/media-and-science";
import { MONEY } from "./data/money";
import { PEOPLE } from "./data/people";
import { PLACES } from "./data/places";
import { QUALIFIERS } from "./data/qualifiers";
import { RELATIONS } from "./data/relations";
import { WORK } from "./data/work";
import { parseVocabulary } from "./parse-vocabulary";
import type { Concept, Vocabulary } from "./types";

export const TOPICS = [
  ATTRIBUTES,
  QUALIFIERS,
  PEOPLE,
  WORK,
  PLACES,
  COMMERCE,
  MONEY,
  LEARNING_AND_HEALTH,
  MEDIA_AND_SCIENCE,
];

let vocabulary: Vocabulary | undefined;

/** Parsed on first use, so that a file with exact headers never pays for it. */
export function getVocabulary(): Vocabulary {
  if (vocabulary) return vocabulary;
  vocabulary = parseVocabulary(TOPICS, RELATIONS);
  for (const [id] of QUALIFIERS.matchAll(/^\w+/gm)) vocabulary.concepts.get(id)!.qualifies = true;
  return vocabulary;
}

export function conceptNamed(id: string): Concept {
  return getVocabulary().concepts.get(id)!;
}
