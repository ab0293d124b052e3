// The command line of a checkout: sets up whatever is missing, then runs the command in this same process.
import { ensureBuilt } from "./support/ensure-built.mjs";
import { ensureInstalled } from "./support/ensure-installed.mjs";
import { runScript } from "./support/project.mjs";

await runScript(async () => {
  const [command, ...flags] = process.argv.slice(2);
  await ensureInstalled();
  await ensureBuilt();
  if (command === "serve" && !flags.some((flag) => ["--dev", "--help", "-h"].includes(flag))) {
    await (await import("./support/ensure-web-built.mjs")).ensureWebBuilt();
  }
});

await import("../bin/smart-csv-import.mjs");
