import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { runCli, spawnCli } from "../lib/cli/testing/run-cli";
import { watchApp } from "../lib/cli/testing/watch-app";
import { readPostmaster } from "../lib/db/embedded/read-postmaster";
import { createTestDatabase } from "../lib/db/testing/create-test-database";

const cwd = mkdtempSync(join(tmpdir(), "serve test "));
const embedded = { cwd, env: { DATABASE_URL: "", SMART_CSV_STORAGE_PATH: "" } };
const database = () => readPostmaster(join(cwd, ".data", "postgres"));
const health = (url: string) =>
  fetch(`${url}/api/health`).then(
    ({ status }) => status,
    () => "down",
  );
const started: Awaited<ReturnType<typeof watchApp>>[] = [];

async function serve(options = embedded, ...flags: string[]) {
  started.push(await watchApp(spawnCli(["serve", "--port", "0", ...flags], options)));
  return started.at(-1)!;
}

function latestPid(log: string, name: string): number {
  return Number([...log.matchAll(new RegExp(`"name":"${name}","pid":(\\d+)`, "g"))].at(-1)![1]);
}

async function importInBackground(sku: string) {
  writeFileSync(join(cwd, "a.csv"), `sku,name,price\n${sku},Lamp,5\n`);
  const [{ importId }] = (await runCli(["import", "a.csv", "--form=product", "--async", "--json"], embedded))
    .json;
  const status = async () => (await runCli(["status", importId, "--json"], embedded)).json[0].status;
  await expect.poll(status, { timeout: 90_000 }).toBe("completed");
}

test.afterEach(() => Promise.all(started.splice(0).map((app) => app.stop())));
test.afterAll(() => rmSync(cwd, { recursive: true, force: true, maxRetries: 20 }));

test("it shares its database with commands, signs the owner in once, and stops everything", async ({
  page,
}) => {
  const app = await serve();
  await page.goto(app.signInLink!);
  await page.waitForURL(`${app.url}/`);
  await importInBackground("SHARED-1");
  expect(await app.stop("SIGINT")).toBe(0);
  expect(app.output()).toContain("worker.stopped");
  expect(database()).toBeNull();
  expect((await serve()).signInLink).toBeUndefined();
});

test("it recovers from kill -9 of the worker, the web server and the database", async () => {
  const app = await serve();
  for (const pid of [latestPid(app.output(), "worker"), latestPid(app.output(), "web")])
    process.kill(pid, "SIGKILL");
  await importInBackground("HEALED-1");
  process.kill(database()!.pid, "SIGKILL");
  await importInBackground("HEALED-2");
  await expect.poll(() => health(app.url)).toBe(200);
});

test("kill -9 of serve itself leaves nothing running", async () => {
  const app = await serve();
  await app.stop("SIGKILL");
  expect(await health(app.url)).toBe("down");
  await expect.poll(database).toBeNull();
});

test("it listens on loopback, and names a port that is taken", async () => {
  const app = await serve();
  const { port } = new URL(app.url);
  expect(app.output()).toContain(`http://127.0.0.1:${port}`);
  expect(await runCli(["serve", "--port", port], embedded)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

test("a wrong setting stops the start and is named", async () => {
  for (const [name, value] of [
    ["PORT", "http"],
    ["SMART_CSV_URL", "example.com"],
  ]) {
    const { status, stderr } = await runCli(["serve"], { cwd, env: { ...embedded.env, [name]: value } });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${name} must be`)]);
  }
});

test("two instances start at once on an empty database, and report its loss", async () => {
  const { url, drop } = await createTestDatabase({ empty: true });
  const external = { cwd, env: { ...embedded.env, DATABASE_URL: url } };
  const apps = await Promise.all([serve(external), serve(external, "--no-worker")]);
  expect(await Promise.all(apps.map((app) => health(app.url)))).toEqual([200, 200]);
  expect(apps[1].output()).not.toContain("worker");
  await drop();
  await expect.poll(() => health(apps[1].url)).toBe(503);
  expect(apps.map((app) => app.output()).join("")).not.toContain(new URL(url).password);
});
