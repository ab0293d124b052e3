// Usage: npm run bench [-- NAME [ARGUMENT...]]. With no name, every benchmark runs at its usual size.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBuilt } from "./support/ensure-built.mjs";
import { ensureInstalled } from "./support/ensure-installed.mjs";
import { runScript } from "./support/project.mjs";

const folder = join(import.meta.dirname, "bench");
const known = readdirSync(folder).flatMap((file) => (file.endsWith(".ts") ? file.slice(0, -3) : []));
const [wanted, ...rest] = process.argv.slice(2);

await runScript(async () => {
  if (wanted && !known.includes(wanted))
    throw new Error(`There is no benchmark "${wanted}". Choose from ${known.join(", ")}.`);
  await ensureInstalled();
  await ensureBuilt();
  for (const name of wanted ? [wanted] : ["import", ...known.filter((other) => other !== "import")]) {
    console.log(`\n${name}`);
    const { status } = spawnSync(process.execPath, ["--import", "tsx", join(folder, `${name}.ts`), ...rest], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
});
