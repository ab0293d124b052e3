import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { outcomeOf } from "../cli/testing/run-cli";
import { useDatabase } from "../db/testing/use-database";
import { copyProject } from "./testing/copy-project";

useDatabase();

let root;
let downloads = 0;
// Stands in for a closed network: npm and Prisma would fetch through it.
const proxy = createServer((socket) => {
  downloads++;
  socket.destroy();
});

beforeAll(async () => {
  root = copyProject();
  await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
});
afterAll(() => {
  proxy.close();
  rmSync(root, { recursive: true, force: true, maxRetries: 10 });
});

function cli(line) {
  const url = `http://127.0.0.1:${proxy.address().port}`;
  const proxies = ["HTTP_PROXY", "HTTPS_PROXY", "http_proxy", "https_proxy"].map((name) => [name, url]);
  const env = { ...process.env, ...Object.fromEntries(proxies) };
  const child = spawn(process.execPath, ["scripts/cli.mjs", ...line.split(" ")], { cwd: root, env });
  return outcomeOf(child, line.includes("--json"));
}
const read = (path) => readFileSync(join(root, path), "utf8");
const snapshot = () => [
  read("lib/forms/registry.ts"),
  read("prisma/schema.prisma"),
  readdirSync(join(root, "prisma/migrations")),
];

test(
  "a generated form imports into its new model, and updates by its identifier",
  { timeout: 400_000 },
  async () => {
    const fields =
      "number:text:id total:decimal due:date paid:boolean items:integer sent_at:datetime slot:time";
    const generated = await cli(`generate SampleBill ${fields} status:select=draft,sent`);
    expect(generated.status, generated.stderr).toBe(0);
    const migration = /prisma\/migrations\/\S+/.exec(generated.stdout)[0];
    expect(read(migration)).toContain('CREATE TABLE "sample_bills"');
    expect(read("lib/forms/registry.ts")).toContain("\n  sampleBillForm,\n");

    writeFileSync(
      join(root, "first.csv"),
      `Number;Total;Due;Paid;Items;Sent at;Slot;Status
007;1.234,50;25.03.2025;ja;3;2025-03-01T10:00:00+01:00;2:30 pm;SENT
008;lots;26.03.2025;nein;1;;;draft
`,
    );
    const first = await cli("import first.csv --form sample_bill --json");
    expect(first.json[0], first.stderr).toMatchObject({ created: 1, failed: 1 });
    writeFileSync(join(root, "second.csv"), "Number,Total\n007,99.10\n");
    expect((await cli("import second.csv --form sample_bill --json")).json[0]).toMatchObject({ updated: 1 });

    expect((await cli("records --form sample_bill --json")).json).toEqual([
      {
        ...{ number: "007", total: "99.10", due: "2025-03-25", paid: true, items: 3 },
        ...{ sent_at: "2025-03-01T09:00:00.000Z", slot: "14:30:00", status: "sent" },
      },
    ]);
    expect(downloads).toBe(0);
  },
);

test.each([
  ["Employee", 'A form named "employee" exists already'],
  ["FormRecord", "The Prisma model FormRecord exists already"],
  ["Employees", 'The table "employees" exists already'],
  // Only Prisma knows that it reserves this name, so the files are written and then taken back.
  ["PrismaClient", "no file is changed"],
])("generating %s is refused and leaves the project as it was", async (name, message) => {
  const before = snapshot();
  const { status, stderr } = await cli(`generate ${name} code:text`);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(snapshot()).toEqual(before);
  expect(existsSync(join(root, "lib/forms/custom/prisma-client.ts"))).toBe(false);
});
