import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { temporaryFolder } from "../../db/testing/temporary-folder";
import { fakeProvider } from "../../matching/testing/fake-provider";
import { runCli } from "../testing/run-cli";

function write(files) {
  const folder = temporaryFolder();
  return Object.entries(files).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}

it("matches files to a Table Schema with no database, and goes on after an unreadable one", async () => {
  const schema = JSON.stringify({ fields: [{ name: "author" }, { name: "pages", type: "integer" }] });
  const [form, empty, books] = write({
    "book.json": schema,
    "a.csv": "",
    "b.csv": "Seitenzahl;Verfasser;Zq\n12;Ende;x\n",
  });
  const env = { SMART_CSV_STORAGE_PATH: join(form, "no folder can be made here") };
  const { status, json } = await runCli(["match", empty, books, "--form", form, "--no-history", "--json"], {
    env,
  });
  expect(status).toBe(2);
  expect(json[0]).toMatchObject({ file: empty, error: expect.stringContaining("empty") });
  expect(json[1].columns).toMatchObject([
    { index: 0, header: "Seitenzahl", field: "pages", strategy: "lexical", status: "matched" },
    { field: "author" },
    { field: null, status: "unmatched" },
  ]);
});

it("shows people the reasons and what was sent", async () => {
  const [file] = write({ "staff.csv": "Vorname,Nachname,Area,Gehalt\nAnn,Lee,Ops,100\n" });
  const { url } = await fakeProvider("openai");
  const env = { OPENAI_BASE_URL: url, SMART_CSV_EMBEDDING_MODEL: "none" };
  const { status, stdout } = await runCli(
    ["match", file, "--form", "employee", "--no-history", "--show-sent"],
    { env },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/Vorname +first_name +matched .* German for First name/);
  expect(stdout).toMatch(/Sent to openai[^]*"header": "Area"/);
  expect(stdout).toContain("A suggestion needs a person");
});
