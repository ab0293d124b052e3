import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { temporaryFolder } from "../../db/testing/temporary-folder";
import { packagePath } from "../../package-path";
import { formOf } from "../testing/form-of";
import { fieldsOf, match } from "../testing/match";
import { getWordVectors, readWordVectors } from "../vector/word-vectors";
import { lexical } from "./lexical";
import { localVector } from "./local-vector";

const voyage = formOf("voyage", ["vessel", "captain", "width"]);

it("suggests a field for a word that the vocabulary lacks", async () => {
  const { columns } = await match(voyage, ["Boat", "Skipper", "Banana"]);
  expect(columns.map(({ field, strategy, status }) => [field, strategy, status])).toEqual([
    ["vessel", "vector", "suggested"],
    ["captain", "vector", "suggested"],
    [null, null, "unmatched"],
  ]);
});

it("minds qualifiers, and words that the vocabulary keeps apart", async () => {
  expect(await fieldsOf(voyage, ["Previous skipper", "Height"])).toEqual([null, null]);
});

it("is not loaded for exact headers", async () => {
  const load = vi.fn(getWordVectors);
  const strategies = [lexical, localVector({ warnings: [], sent: [] }, load)];
  expect(await fieldsOf(voyage, ["Vessel"], { strategies })).toEqual(["vessel"]);
  expect(load).not.toHaveBeenCalled();
});

it("warns and goes on when the model is missing or cut short", async () => {
  const path = join(temporaryFolder(), "vectors.bin");
  expect(readWordVectors(path)).toBeUndefined();
  writeFileSync(path, readFileSync(packagePath(".models", "word-vectors.bin")).subarray(0, 1_000_000));
  const log = { warnings: [], sent: [] };
  const strategies = [lexical, localVector(log, () => readWordVectors(path))];
  expect(await fieldsOf(voyage, ["Vessel", "Skipper"], { strategies })).toEqual(["vessel", null]);
  expect(log.warnings).toMatchObject([{ code: "vector_model_missing" }]);
});
