import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../cli/testing/run-cli";
import { temporaryFolder } from "../db/testing/temporary-folder";

const CONFIG = "smart-csv-import.config.ts";

function matchIn(files, env = {}) {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries({ "a.csv": "plate\nAB 1\n", ...files }))
    writeFileSync(join(cwd, name), text);
  const args = ["match", "a.csv", "--form=vehicle", "--no-history", "--json"];
  return runCli(args, { cwd, env: { SMART_CSV_CONFIG: undefined, SMART_CSV_ENV_FILE: undefined, ...env } });
}

test("the config file registers forms from the user's own TypeScript", async () => {
  const { json } = await matchIn({
    [CONFIG]: 'import { vehicle } from "./vehicle";\nexport default { forms: [vehicle] };',
    "vehicle.ts": `import { defineForm, field, prismaModel } from "smart-csv-import";
      const name: string = "vehicle";
      export const vehicle = defineForm({ name, fields: { plate: field.text("Number plate") }, into: prismaModel("Car") });`,
  });
  expect(json).toMatchObject([{ columns: [{ field: "plate", status: "matched" }] }]);
});

test.each([
  [{ [CONFIG]: "export default {" }, {}, `${CONFIG} cannot be loaded`],
  [{ [CONFIG]: "export const forms = [];" }, {}, "export default"],
  [{ [CONFIG]: "export default { batchSize: -1 };" }, {}, "batchSize must be"],
  [{ ".env": "SMART_CSV_BATCH_SIZE=many" }, {}, "SMART_CSV_BATCH_SIZE must be"],
  [{}, { SMART_CSV_LOG_LEVEL: "loud" }, "SMART_CSV_LOG_LEVEL must be"],
  [{}, { SMART_CSV_CONFIG: "absent.ts" }, "SMART_CSV_CONFIG names absent.ts"],
])("%j with %j stops the command", async (files, env, message) => {
  expect(await matchIn(files, env)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
