// Builds all that the package ships. npm runs it as `prepare`: before packing, and when installing from git.
import { realpathSync } from "node:fs";
import { ensureBuilt } from "./support/ensure-built.mjs";
import { ensureInstalled } from "./support/ensure-installed.mjs";
import { ensureWebBuilt } from "./support/ensure-web-built.mjs";
import { ROOT, runScript } from "./support/project.mjs";
import { withLock } from "./support/with-lock.mjs";
import { writeNotices } from "./support/write-notices.mjs";

const { npm_command: command = "", INIT_CWD: startedIn = ROOT } = process.env;
/** A plain `npm install` in a checkout runs `prepare` too, and should not wait for the web app. */
const onlyInstalling = ["install", "ci"].includes(command) && realpathSync(startedIn) === realpathSync(ROOT);

await runScript(async () => {
  await ensureInstalled();
  await ensureBuilt();
  if (onlyInstalling) return;
  const { bundle } = await import("./support/bundle.mjs");
  writeNotices(await withLock("dist/.stamp", () => bundle({ keepOldChunks: false })));
  (await import("./support/write-types.mjs")).writeTypes();
  await ensureWebBuilt();
});
