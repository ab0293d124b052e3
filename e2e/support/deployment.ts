import { once } from "node:events";
import { test } from "@playwright/test";
import { spawnCli } from "../../lib/cli/testing/run-cli";
import { watchApp } from "../../lib/cli/testing/watch-app";
import { closeDatabase } from "../../lib/db/client";
import { createTestDatabase } from "../../lib/db/testing/create-test-database";

type Env = Record<string, string>;

/**
 * Gives a spec an empty database of its own, which `query` and `signIn` then use, and starts processes of the
 * production build on it. All of them end with the spec.
 */
export function useDeployment() {
  const stops: (() => Promise<unknown>)[] = [];
  let database: Awaited<ReturnType<typeof createTestDatabase>>;
  let sharedUrl: string;

  async function switchTo(url: string) {
    await closeDatabase();
    process.env.DATABASE_URL = url;
  }

  test.describe.configure({ mode: "default" });
  test.beforeAll(async () => {
    sharedUrl = process.env.DATABASE_URL ?? "";
    database = await createTestDatabase({ empty: true });
    await switchTo(database.url);
  });
  test.afterAll(async () => {
    await Promise.all(stops.splice(0).map((stop) => stop()));
    await switchTo(sharedUrl);
    await database.drop();
  });

  return {
    async serve(flags: string[] = [], env: Env = {}) {
      const app = await watchApp(spawnCli(["serve", "--port", "0", ...flags], { env }));
      stops.push(app.stop);
      return app;
    },
    work() {
      const worker = spawnCli(["worker"]);
      const closed = once(worker, "close");
      worker.stdout.resume();
      worker.stderr.resume();
      async function stop() {
        worker.kill();
        await closed;
      }
      stops.push(stop);
      return { isRunning: () => worker.exitCode === null && worker.signalCode === null };
    },
  };
}
