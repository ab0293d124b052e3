import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { ISOLATED_ENV } from "./lib/cli/testing/isolated-env.ts";

const PACKAGE_TEST = "scripts/package.test.ts";
const shared = {
  resolve: { alias: { "@": import.meta.dirname } },
  oxc: { jsx: { runtime: "automatic" } },
} as const;

export default defineConfig({
  test: {
    globalSetup: "scripts/testing/global-setup.ts",
    // Vitest's default leaves a core free, but these tests often wait for the database.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        ...shared,
        test: {
          name: "unit",
          include: ["{app,components,lib,scripts}/**/*.test.{ts,tsx}"],
          exclude: [PACKAGE_TEST],
          env: { ...ISOLATED_ENV, SMART_CSV_LOG_LEVEL: "silent" },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        ...shared,
        test: {
          name: "package",
          include: [PACKAGE_TEST],
          env: ISOLATED_ENV,
          testTimeout: 600_000,
          hookTimeout: 1_800_000,
        },
      },
    ],
  },
});
