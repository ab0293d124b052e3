import type { Memory } from "../../matching/types";
import type { Plan } from "../plan";

export interface RememberedMapping {
  id: string;
  signature: string;
  headers: string[];
  plan: Plan;
  fieldNames: string[];
  confirmations: number;
  actorName: string;
  confirmedAt: Date;
}

export interface LookupEntry {
  id: string;
  signature: string;
  header: string;
  field: string;
  actorName: string;
  promotedAt: Date;
}

export interface Recollection extends Memory {
  /** The remembered steps, with this file's column positions. */
  plan: Plan;
}

/** From this consistency on, a header is stable. */
export const STABLE = 0.9;

export interface HeaderStability {
  header: string;
  /** The field that the header went to most often. */
  field: string;
  /** From 0 to 1: the share of the imports with this header in which it went to `field`. */
  consistency: number;
  imports: number;
  /** Everything that became of the header, commonest first. `field` is null where it was left out or shaped. */
  outcomes: { field: string | null; imports: number }[];
  /** Whether the stored lookup sends the header to `field`. */
  promoted: boolean;
}

export interface StabilityReport {
  form: string;
  importsAnalyzed: number;
  stableFields: HeaderStability[];
  unstableFields: HeaderStability[];
}
