import { packagePath } from "../../package-path";

/** Tests must never reach a developer's own database, settings or AI account. */
export const ISOLATED_ENV = {
  DATABASE_URL: "",
  SMART_CSV_STORAGE_PATH: packagePath(".cache", "test-storage"),
  SMART_CSV_ENV_FILE: "none",
  SMART_CSV_URL: "",
  OPENAI_API_KEY: "",
  OPENAI_BASE_URL: "",
  ANTHROPIC_API_KEY: "",
  GEMINI_API_KEY: "",
};
