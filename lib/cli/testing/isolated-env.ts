import { fileURLToPath } from "node:url";

/** Tests must never reach a developer's own database, settings or AI account. */
export const ISOLATED_ENV = {
  DATABASE_URL: "",
  SMART_CSV_STORAGE_PATH: fileURLToPath(new URL("../../../.cache/test-storage", import.meta.url)),
  SMART_CSV_ENV_FILE: "none",
  SMART_CSV_CONFIG: "none",
  SMART_CSV_URL: "",
  OPENAI_API_KEY: "",
  OPENAI_BASE_URL: "",
  ANTHROPIC_API_KEY: "",
  GEMINI_API_KEY: "",
};
