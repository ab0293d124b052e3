import { mkdir, writeFile } from "node:fs/promises";
import { ISOLATED_ENV } from "../../lib/cli/testing/isolated-env";
import { spawnCli } from "../../lib/cli/testing/run-cli";
import { watchApp } from "../../lib/cli/testing/watch-app";
import { createTestDatabase } from "../../lib/db/testing/create-test-database";
import { ensureBuilt } from "../../scripts/support/ensure-built.mjs";
import { ensureWebBuilt } from "../../scripts/support/ensure-web-built.mjs";

/** Serves the production build on a new database, unless E2E_BASE_URL names a running app. */
export default async function globalSetup() {
  await ensureBuilt();
  if (process.env.E2E_BASE_URL) return;
  await ensureWebBuilt();
  const database = await createTestDatabase();
  Object.assign(process.env, ISOLATED_ENV, { DATABASE_URL: database.url });
  const app = await watchApp(spawnCli(["serve", "--port", "0"]));
  // The test processes inherit these, and read the configuration anew.
  Object.assign(process.env, { E2E_BASE_URL: app.url, E2E_OWN_SERVER: "1" });

  return async () => {
    await app.stop();
    await database.drop();
    await mkdir("test-results", { recursive: true });
    await writeFile("test-results/server.log", app.output());
  };
}
