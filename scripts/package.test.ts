import { spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { watchApp } from "../lib/cli/testing/watch-app";
import { createTestDatabase } from "../lib/db/testing/create-test-database";
import { withClient } from "../lib/db/with-client";
import { packagePath } from "../lib/package-path";
import { runIn, shellEnv } from "./testing/run-in";

const scratch = mkdtempSync(join(tmpdir(), "smart-csv-package-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const tool = (script) => [process.execPath, packagePath("node_modules", script)];

async function packTarball() {
  const name = await runIn(packagePath(), ["npm", "pack", "--silent", "--pack-destination", scratch]);
  return join(scratch, name);
}

/** A repository of the files as they are now, committed or not. */
async function commitWorkTree() {
  const repository = join(scratch, "repository.git");
  const git = ["git", `--git-dir=${repository}`, "-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await runIn(scratch, ["git", "init", "--bare", repository]);
  await runIn(packagePath(), [...git, "--work-tree=.", "add", "--all"]);
  await runIn(packagePath(), [
    ...git,
    "--work-tree=.",
    "commit",
    "--no-gpg-sign",
    "--no-verify",
    "--message=Snapshot",
  ]);
  return `git+${pathToFileURL(repository)}`;
}

test("the lock file names no registry", () => {
  expect(readFileSync(packagePath("package-lock.json"), "utf8")).not.toContain('"resolved"');
});

describe.each([
  ["a tarball", packTarball],
  ["a git URL", commitWorkTree],
])("installed from %s", (name, makeSource) => {
  const project = join(scratch, name);
  const bin = join(project, "node_modules", ".bin", "smart-csv-import");
  const cli = async (line, env?) =>
    JSON.parse(await runIn(project, [bin, ...line.split(" "), "--json"], env));

  async function serve(env?) {
    const app = await watchApp(spawn(bin, ["serve", "--port", "0"], { cwd: project, env: shellEnv(env) }));
    onTestFinished(() => app.stop());
    const { key } = await cli("api-key create test", env);
    const headers = { authorization: `Bearer ${key}`, "content-type": "text/csv" };
    const upload = async (form, body) =>
      (
        await fetch(`${app.url}/api/v1/imports?form=${form}&wait=60`, { method: "POST", headers, body })
      ).json();
    return { ...app, upload };
  }

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    await runIn(project, [
      "npm",
      "install",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      await makeSource(),
    ]);
  });

  test("the command imports, and keeps its data outside node_modules", async () => {
    writeFileSync(join(project, "a.csv"), "SKU;Product name;Price\nA1;Lamp;5,50\n");
    expect(await cli("import a.csv --form product")).toMatchObject({ status: "completed", created: 1 });
    expect(await cli("records --form product")).toMatchObject({ sku: "A1", price: "5.50" });
    expect(existsSync(join(project, ".data", "postgres", "data"))).toBe(true);
    expect(existsSync(join(project, "node_modules", "smart-csv-import", ".data"))).toBe(false);
  });

  test("serve runs the whole app: sign-in, pages, assets, the API and a worker", async () => {
    const { url, signInLink, upload } = await serve();
    const body = new URLSearchParams({ token: signInLink.split("/").at(-1) });
    const signedIn = await fetch(`${url}/api/auth/link`, { method: "POST", body, redirect: "manual" });
    const headers = {
      cookie: signedIn.headers
        .getSetCookie()
        .map((cookie) => cookie.split(";")[0])
        .join("; "),
    };
    const page = await (await fetch(`${url}/new/contact`, { headers })).text();
    expect(page).toContain("First name");
    expect((await fetch(url + page.match(/\/_next\/static\/[^"]+\.css/)[0])).status).toBe(200);
    const result = await upload(
      "contact",
      "Given name,Surname,Email\nAda,King,ada@example.com\nBo,Ek,bo.example.com\n",
    );
    expect(result).toMatchObject({ status: "partial_failure", created: 1, failed: 1, warnings: [] });
  });

  test("the library, with types, and the app save into the project's own Prisma model", async () => {
    const database = await createTestDatabase({ empty: true });
    onTestFinished(database.drop);
    const query = (sql) => withClient(database.url, async (client) => (await client.query(sql)).rows);
    await query(`CREATE TABLE products (id text PRIMARY KEY, code text NOT NULL UNIQUE,
      display_title text NOT NULL, "updatedAt" timestamp(3) NOT NULL)`);
    cpSync(packagePath("scripts", "testing", "consumer"), project, { recursive: true });
    const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
    await runIn(project, [...tool("prisma/build/index.js"), "generate", "--schema=schema.prisma"], offline);

    const tsc = [
      ...tool("typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "--module",
      "nodenext",
    ];
    writeFileSync(
      join(project, "wrong.ts"),
      readFileSync(join(project, "forms.ts"), "utf8").replace("row.code", "row.cod"),
    );
    const complaints = await runIn(project, [
      ...tsc,
      "main.ts",
      "smart-csv-import.config.ts",
      "wrong.ts",
    ]).catch(String);
    expect(complaints.match(/^.*error TS.*/gm)).toEqual([
      expect.stringMatching(/^wrong\.ts.*'cod' does not exist/),
    ]);

    const env = { DATABASE_URL: database.url };
    expect(await runIn(project, [...tool("tsx/dist/cli.mjs"), "main.ts"], env)).toBe("1");
    const { upload } = await serve(env);
    expect(await upload("part", "Code,Title\nP1,From the worker\n")).toMatchObject({ created: 1 });
    expect(await upload("loud_part", "Code,Title\nS1,Through save\n")).toMatchObject({ created: 1 });
    expect(await upload("product", "sku,name,price\nB1,Built in,1\n")).toMatchObject({ created: 1 });
    const titles = (await query("SELECT display_title FROM products ORDER BY code")).map(
      (row) => row.display_title,
    );
    expect(titles).toEqual(["From the library", "From the worker", "THROUGH SAVE"]);
  });
});
