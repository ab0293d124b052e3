import type { Warning } from "../errors";
import type { Form } from "../forms/types";

export interface SourceColumn {
  index: number;
  header: string;
  /** Looked at locally only. */
  samples: string[];
  /** An HXL hashtag. */
  tag?: string;
}

export interface Candidate {
  index: number;
  field: string;
  confidence: number;
  reason?: string;
}

export interface StrategyInput {
  form: Form;
  /** Every column of the file, for context. */
  columns: SourceColumn[];
  /** The columns that no earlier strategy settled. */
  remaining: SourceColumn[];
  matched: Candidate[];
}

/** Proposes fields for columns. The chain chooses among the proposals across the whole file. */
export interface Strategy {
  name: string;
  match(input: StrategyInput): Candidate[] | Promise<Candidate[]>;
}

export interface ColumnMatch {
  index: number;
  header: string;
  field: string | null;
  confidence: number;
  strategy: string | null;
  status: "matched" | "suggested" | "unmatched";
  reason: string;
  runnersUp: { field: string; confidence: number }[];
  attemptedStrategies: string[];
}

/** One request to an AI provider, exactly as it was worded. */
export interface SentRequest {
  kind: "embedding" | "llm";
  provider: string;
  model: string;
  texts: string[];
}

export interface MatchResult {
  columns: ColumnMatch[];
  warnings: Warning[];
  sent: SentRequest[];
}
