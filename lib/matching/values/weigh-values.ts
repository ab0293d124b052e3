import type { FieldProfile } from "../meaning/types";
import type { Candidate, SourceColumn } from "../types";
import { type ValueHint, valueHint } from "./value-hint";

/** Values never lift a match to the level of an alias. */
const CEILING = 0.965;
/** Below this the header says too little for the values to confirm. */
const FAINT = 0.45;

const raised = (share: number) => (confidence: number) =>
  confidence < FAINT ? confidence : Math.max(confidence, confidence + (CEILING - confidence) * share);

const EFFECT: Record<ValueHint["verdict"], (confidence: number) => number> = {
  confirms: raised(0.28),
  fits: raised(0.12),
  silent: (confidence) => confidence,
  // A clear header outweighs odd cells; an unclear one does not.
  empty: (confidence) => confidence * (confidence >= 0.85 ? 0.97 : 0.8),
  doubts: (confidence) => confidence * (confidence >= 0.94 ? 0.92 : 0.65),
  contradicts: (confidence) => confidence * (confidence >= 0.95 ? 0.8 : 0.5),
};

/** Raises or lowers a match by what the column's sample cells look like. */
export function weighValues(candidate: Candidate, field: FieldProfile, { samples }: SourceColumn): Candidate {
  const { verdict, note } = valueHint(field, samples);
  const against = verdict === "doubts" || verdict === "contradicts";
  return {
    ...candidate,
    confidence: EFFECT[verdict](candidate.confidence),
    reason: note ? `${candidate.reason}${against ? ", but" : ";"} ${note}` : candidate.reason,
  };
}
