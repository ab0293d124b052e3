import type { EmbeddingModel, LanguageModel } from "ai";
import { checkSetting, choiceRule, numberRule, readVariable, type Rule, textRule } from "./environment";
import { ConfigurationError } from "./errors";
import type { Form } from "./forms/types";

export interface Settings {
  /** Default: `DATABASE_URL`, else the embedded server. */
  databaseUrl: string | undefined;
  /** Where the embedded database and caches live. Default: `SMART_CSV_STORAGE_PATH`, else `.data`. */
  storagePath: string;
  /** Your Prisma schema, a file or a folder, when forms save into your own models. */
  prismaSchema: string | undefined;
  /** Your generated `PrismaClient` class, which a form's `save` then gets as `tx`. */
  prismaClient: (new (options: never) => object) | undefined;
  /** Coded forms to offer beside the built-in ones. */
  forms: Form[];
  /** Rows in one transaction. Default: 10,000. */
  batchSize: number;
  /** Imports that one worker runs at a time. Default: 3. */
  workerConcurrency: number;
  /** A match below this is a suggestion. Default: 0.8. */
  confidenceThreshold: number;
  /** The first of the general strategies to try. Default: `lexical`. */
  defaultStrategy: "lexical" | "vector" | "llm";
  /** A name such as `anthropic:claude-haiku-4-5`, an AI SDK model, or `none`. Default: chosen by the keys that are set. */
  llmModel: string | Exclude<LanguageModel, string> | undefined;
  /** Like `llmModel`. The built-in word vectors run in any case. */
  embeddingModel: string | Exclude<EmbeddingModel, string> | undefined;
  /** How long to wait for an AI provider before the local result stands. Default: 20,000. */
  aiTimeoutMs: number;
  /** Sample rows looked at, locally, for value hints. Default: 5. */
  valueHintRows: number;
  /**
   * When an unattended import waits for a person. `auto` (the default): when a required field has no
   * sure match, or a column has only a suggestion. `always`: every time. `skip`: only when it cannot run.
   */
  reviewMode: "auto" | "always" | "skip";
  /** Days after an import's end until its file, failed rows and undo journal go. 0 keeps them. Default: 30. */
  retentionDays: number;
}

const text = textRule("a text");

function codeRule(expected: string, accepts: (value: unknown) => boolean): Rule<unknown> {
  return { expected, parse: String, accepts: (value): value is unknown => accepts(value) };
}

const model = codeRule(
  "a model's name or an AI SDK model",
  (value) => text.accepts(value) || value instanceof Object,
);

const SETTINGS: {
  [Name in keyof Settings]: { variable?: string; rule: Rule<unknown>; fallback?: Settings[Name] };
} = {
  databaseUrl: {
    variable: "DATABASE_URL",
    rule: textRule("an address like postgresql://user:password@host:5432/database", /^postgres(ql)?:\/\//),
  },
  storagePath: { variable: "SMART_CSV_STORAGE_PATH", rule: textRule("a folder's path"), fallback: ".data" },
  prismaSchema: { rule: textRule("the path of a Prisma schema") },
  prismaClient: {
    rule: codeRule("the PrismaClient class, not an instance", (value) => typeof value === "function"),
  },
  forms: {
    rule: codeRule(
      "a list of forms made by defineForm",
      (value) => Array.isArray(value) && value.every((form) => form?.name),
    ),
    fallback: [],
  },
  batchSize: { variable: "SMART_CSV_BATCH_SIZE", rule: numberRule(1, 1_000_000), fallback: 10_000 },
  workerConcurrency: { variable: "SMART_CSV_WORKER_CONCURRENCY", rule: numberRule(1, 32), fallback: 3 },
  confidenceThreshold: {
    variable: "SMART_CSV_CONFIDENCE_THRESHOLD",
    rule: numberRule(0, 1, { whole: false }),
    fallback: 0.8,
  },
  defaultStrategy: {
    variable: "SMART_CSV_DEFAULT_STRATEGY",
    rule: choiceRule("lexical", "vector", "llm"),
    fallback: "lexical",
  },
  llmModel: { variable: "SMART_CSV_LLM_MODEL", rule: model },
  embeddingModel: { variable: "SMART_CSV_EMBEDDING_MODEL", rule: model },
  aiTimeoutMs: { variable: "SMART_CSV_AI_TIMEOUT_MS", rule: numberRule(1, 600_000), fallback: 20_000 },
  valueHintRows: { variable: "SMART_CSV_VALUE_HINT_ROWS", rule: numberRule(0, 1000), fallback: 5 },
  reviewMode: {
    variable: "SMART_CSV_REVIEW_MODE",
    rule: choiceRule("auto", "always", "skip"),
    fallback: "auto",
  },
  retentionDays: { variable: "SMART_CSV_RETENTION_DAYS", rule: numberRule(0, 36_500), fallback: 30 },
};

// The app and a user's config file each bundle their own copy of this module.
const shared = globalThis as { smartCsvSettings?: Partial<Settings> };

/** Overrules the environment. `undefined` takes a setting back to its variable or default. */
export function configure(settings: Partial<Settings>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(SETTINGS, name)) {
      const known = Object.keys(SETTINGS).join(", ");
      throw new ConfigurationError(
        "invalid_setting",
        `There is no setting "${name}". The settings are ${known}.`,
      );
    }
    if (value !== undefined) checkSetting(name, value, SETTINGS[name as keyof Settings].rule);
  }
  shared.smartCsvSettings = { ...shared.smartCsvSettings, ...settings };
}

/** Types the default export of `smart-csv-import.config.ts`. */
export function defineConfig(settings: Partial<Settings>): Partial<Settings> {
  return settings;
}

/** Throws a `ConfigurationError` that names the variable when one is wrong. */
export function getSettings(): Settings {
  const entries = Object.entries(SETTINGS).map(([name, { variable, rule, fallback }]) => [
    name,
    shared.smartCsvSettings?.[name as keyof Settings] ??
      (variable && readVariable(variable, rule)) ??
      fallback,
  ]);
  return Object.fromEntries(entries);
}
