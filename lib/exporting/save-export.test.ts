import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { saveExport } from "./save-export";

const folder = await mkdtemp(join(tmpdir(), "save-export-"));
afterAll(() => rm(folder, { recursive: true }));

async function* chunks(text, error?) {
  yield Buffer.from(text);
  if (error) throw error;
}

test("a failed export leaves the earlier file, and nothing else", async () => {
  const path = join(folder, "out.csv");
  await saveExport(chunks("whole"), path);
  await expect(saveExport(chunks("half", new Error("lost")), path)).rejects.toThrow("lost");
  expect(await readFile(path, "utf8")).toBe("whole");
  expect(await readdir(folder)).toEqual(["out.csv"]);
});

test("says why a path cannot be written", async () => {
  await expect(saveExport(chunks("a"), join(folder, "no", "out.csv"))).rejects.toThrow(
    "its folder does not exist",
  );
  await expect(saveExport(chunks("a"), folder)).rejects.toThrow("it is a folder");
});
