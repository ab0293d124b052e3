import { getSettings } from "../config";
import { ConfigurationError, messageOf, SmartCsvError } from "../errors";
import type { Form } from "../forms/types";
import { isOwnHeader } from "./error-header";
import { generalStrategies } from "./general-strategies";
import { MatchState } from "./match-state";
import type {
  Candidate,
  EmbeddingCache,
  MatchLog,
  MatchResult,
  Memory,
  SourceColumn,
  Strategy,
  StrategyInput,
} from "./types";

export interface MatchOptions {
  /** False when the first row may be data. Nothing then goes to a provider. */
  headerCertain: boolean;
  memory?: Memory;
  cache?: EmbeddingCache;
  /** Replaces the general strategies, to measure what each one adds. */
  strategies?: Strategy[];
}

/** Runs the chain: the form's own strategy, the stored lookup, remembered mappings, then the general strategies. */
export async function matchColumns(
  form: Form,
  columns: SourceColumn[],
  options: MatchOptions,
): Promise<MatchResult> {
  const settings = getSettings();
  const log: MatchLog = { warnings: [], sent: [] };
  const state = new MatchState(form, columns, settings.confidenceThreshold);
  const ours = columns.filter(({ header }) => isOwnHeader(header));
  state.close(null, {
    closedColumns: ours.map(({ index }) => ({ index, reason: "Added by a download from this app" })),
    closedFields: [],
  });

  if (form.strategy) state.propose(form.strategy.name, await runOwnStrategy(form.strategy, state.input()));
  if (options.memory) {
    if (options.memory.promoted.length > 0) state.propose("lookup", options.memory.promoted);
    state.propose("history", options.memory.remembered);
    state.close("history", options.memory);
  }
  for (const strategy of options.strategies ?? generalStrategies(settings, options, log)) {
    const input = state.input();
    if (input.remaining.length === 0 || input.openFields.length === 0) break;
    state.propose(strategy.name, await strategy.match(input));
  }
  return { columns: state.result(), ...log };
}

async function runOwnStrategy(strategy: Strategy, input: StrategyInput): Promise<Candidate[]> {
  const subject = `The strategy "${strategy.name}" of the form "${input.form.name}"`;
  let candidates: unknown;
  try {
    candidates = await strategy.match(input);
  } catch (cause) {
    if (SmartCsvError.isInstance(cause)) throw cause;
    throw new ConfigurationError(
      "strategy_failed",
      `${subject} failed: ${messageOf(cause)}. Correct its match function.`,
      { cause },
    );
  }
  if (Array.isArray(candidates) && candidates.every((candidate) => candidate instanceof Object))
    return candidates;
  throw new ConfigurationError(
    "strategy_failed",
    `${subject} must return a list of { index, field, confidence }.`,
  );
}
