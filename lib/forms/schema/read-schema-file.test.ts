import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../db/testing/temporary-folder";
import { readSchemaFile } from "./read-schema-file";

function saved(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

test.each(["utf8", "utf16le"])(
  "a file in %s with a byte-order mark gives a form named after it",
  async (encoding) => {
    const path = saved("Cities.schema.json", Buffer.from('\ufeff{"fields":[{"name":"größe"}]}', encoding));
    const { form } = await readSchemaFile(path);
    expect(form).toMatchObject({
      name: "Cities",
      destination: { kind: "general" },
      fields: [{ name: "größe" }],
    });
  },
);

test("a file that is missing, a folder or not JSON is named in the error", async () => {
  const folder = temporaryFolder();
  await expect(readSchemaFile(join(folder, "none.json"))).rejects.toThrow(/no schema file at .*none\.json/);
  await expect(readSchemaFile(folder)).rejects.toThrow("cannot be read");
  await expect(readSchemaFile(saved("data.json", "a,b\n1,2"))).rejects.toThrow("data.json is not valid JSON");
});
