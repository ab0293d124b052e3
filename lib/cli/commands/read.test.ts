import { expect, test } from "vitest";
import { packagePath } from "../../package-path";
import { runCli } from "../testing/run-cli";

const input = (name: string) => packagePath("lib", "reading", "testing", "inputs", name);
// Neither command may need a database.
const env = { DATABASE_URL: "postgresql:///unused?host=/no-such-folder" };

test("read prints each file, and goes on after one that it cannot read", async () => {
  const { status, json } = await runCli(["read", input("a-pdf.csv"), input("unclosed-quote.csv"), "--json"], {
    env,
  });
  expect(status).toBe(2);
  expect(json).toMatchObject([
    { file: input("a-pdf.csv"), error: expect.stringContaining("PDF") },
    {
      encoding: "utf-8",
      delimiter: ",",
      hasHeader: true,
      headers: ["SKU", "Name", "Price"],
      parseErrors: [{ lineNumber: 3, rawLine: 'P2,"Mug,6.00' }],
    },
  ]);
  expect(json[1].rows.map(([sku]) => sku)).toEqual(["P1", "P3", "P4", "P5"]);
});

test("read follows its flags, and shows people a table", async () => {
  const { status, stdout } = await runCli(
    ["read", input("excel-unicode-text.txt"), "--no-header", "--delimiter", "tab"],
    { env },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^1 +Employee ID +First Name/m);
  expect(stdout).toContain("Rows: 3.");
});

test("lint exits with 0, 1 or 2 for a valid, a faulty and a missing file", async () => {
  const lint = (...args: string[]) => runCli(["lint", ...args, "--json"], { env });
  const [valid, faulty, missing] = await Promise.all([
    lint(input("unclosed-quote.csv"), "--limit-lines", "2"),
    lint(input("same-id-twice.csv"), "--schema", "employee"),
    lint("no-such.csv"),
  ]);
  expect(valid).toMatchObject({ status: 0, json: [{ valid: true }] });
  expect(faulty).toMatchObject({
    status: 1,
    json: [{ valid: false, errors: [{ type: "unique", row: 4, column: 1 }] }],
  });
  expect(missing).toMatchObject({
    status: 2,
    json: [{ file: "no-such.csv", errors: [{ type: "not_found" }] }],
  });
});
