import { LANGUAGES } from "../vocabulary/types";
import type { Comparison } from "./compare";

const SURE = 0.8;

/** A few words for the review screen on why a header fits a field. */
export function explain({ score, header, name, doubt }: Comparison, label: string): string {
  if (doubt) return `Close to ${label}, but “${doubt.word}” may change the meaning`;
  if (header.via === "typo") return `Looks like a misspelling of ${label}`;
  if (header.via === "abbreviation") return `Looks like an abbreviation of ${label}`;
  if (header.via === "tag") return `The column's HXL tag means ${label}`;
  if (name.via === "description") return "Named in the field's description";
  if (score < SURE) return `Related to ${label}, but may mean something else`;
  const language = LANGUAGES.find((known) => known === header.via);
  if (language) return language === "other" ? `${label} in another language` : `${language} for ${label}`;
  return `Another way to say ${label}`;
}
