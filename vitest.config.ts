import { defineConfig } from "vitest/config";
import { ISOLATED_ENV } from "./lib/cli/testing/isolated-env";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    include: ["{app,components,lib,scripts}/**/*.test.{ts,tsx}"],
    globalSetup: "scripts/testing/global-setup.ts",
    env: ISOLATED_ENV,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
