import { getSettings } from "../config";
import type { Form } from "../forms/types";
import { MatchState } from "./match-state";
import { lexical } from "./strategies/lexical";
import type { EmbeddingCache, MatchResult, Memory, SourceColumn } from "./types";

export interface MatchOptions {
  headerCertain: boolean;
  memory?: Memory;
  cache?: EmbeddingCache;
}

export async function matchColumns(
  form: Form,
  columns: SourceColumn[],
  options: MatchOptions,
): Promise<MatchResult> {
  const state = new MatchState(form, columns, getSettings().confidenceThreshold);
  if (form.strategy) state.propose(form.strategy.name, await form.strategy.match(state.input()));
  if (options.memory) {
    state.propose("history", options.memory.remembered);
    state.close("history", options.memory);
  }
  state.propose("lexical", await lexical.match(state.input()));
  return { columns: state.result(), warnings: [], sent: [] };
}
