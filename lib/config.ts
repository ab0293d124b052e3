import type { EmbeddingModel, LanguageModel } from "ai";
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
  /** A match below this is a suggestion. Default: 0.8. */
  confidenceThreshold: number;
  /** The first of the general strategies to try. Default: `lexical`. */
  defaultStrategy: "lexical" | "vector" | "llm";
  llmModel: string | Exclude<LanguageModel, string> | undefined;
  embeddingModel: string | Exclude<EmbeddingModel, string> | undefined;
  /** Sample rows looked at, locally, for value hints. Default: 5. */
  valueHintRows: number;
  /**
   * When an unattended import waits for a person. `auto` (the default): when a required field has no
   * sure match, or a column has only a suggestion. `always`: every time. `skip`: only when it cannot run.
   */
  reviewMode: "auto" | "always" | "skip";
}

// The app and a user's config file each bundle their own copy of this module.
const shared = globalThis as { smartCsvSettings?: Partial<Settings> };

export function configure(settings: Partial<Settings>): void {
  shared.smartCsvSettings = { ...shared.smartCsvSettings, ...settings };
}

export function getSettings(): Settings {
  return {
    databaseUrl: process.env.DATABASE_URL || undefined,
    storagePath: process.env.SMART_CSV_STORAGE_PATH || ".data",
    prismaSchema: undefined,
    prismaClient: undefined,
    forms: [],
    batchSize: 10_000,
    confidenceThreshold: 0.8,
    defaultStrategy: "lexical",
    llmModel: undefined,
    embeddingModel: undefined,
    valueHintRows: 5,
    reviewMode: "auto",
    ...shared.smartCsvSettings,
  };
}
