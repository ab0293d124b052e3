import { SUGGESTION_FLOOR } from "../match-state";
import { profileOfField } from "../meaning/profile-form";
import type { Candidate, StrategyInput } from "../types";
import { valueHint } from "../values/value-hint";

const FAIR = 0.74;
const RAISED_BY = 0.07;
const CEILING = 0.81;

/** A fair match is right about nine times in ten when no other column fits its field, and no other field its column. */
export function raiseUncontested(candidates: Candidate[], { form, columns }: StrategyInput): Candidate[] {
  const contenders = candidates.filter(({ confidence }) => confidence >= SUGGESTION_FLOOR);
  return candidates.map((candidate) => {
    const { index, field, confidence, reason } = candidate;
    if (confidence < FAIR || confidence >= CEILING) return candidate;
    if (contenders.some((other) => (other.index === index) !== (other.field === field))) return candidate;
    const profile = profileOfField(form, field);
    const { verdict } = valueHint(profile, columns[index].samples);
    const lacksChoices = profile.field.type === "select" && verdict !== "confirms";
    if (lacksChoices || ["doubts", "contradicts", "empty"].includes(verdict)) return candidate;
    return {
      ...candidate,
      confidence: Math.min(CEILING, confidence + RAISED_BY),
      reason: `${reason}; no other column fits`,
    };
  });
}
