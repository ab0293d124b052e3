import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { inProject } from "./project.mjs";

const NEVER_BUILT = /\.test\.tsx?$|^testing$/;

/**
 * Runs `build` unless `inputs` are as they were at its last run. Safe when several processes ask at once.
 * @param {{stamp: string, inputs: string[]}} step `stamp` is a file inside the step's output, and goes when that does.
 * @param {() => Promise<unknown>} build
 */
export async function whenStale({ stamp, inputs }, build) {
  const path = inProject(stamp);
  const describe = () => inputs.map(fingerprint).join("");
  const isFresh = () => existsSync(path) && readFileSync(path, "utf8") === describe();
  if (isFresh()) return;
  const { withLock } = await import("./with-lock.mjs");
  await withLock(stamp, async () => {
    if (isFresh()) return;
    // Taken first, so that an edit made during the build is seen next time.
    const state = describe();
    await build();
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, state);
  });
}

/**
 * @param {string} path
 * @returns {string}
 */
function fingerprint(path) {
  const stats = statSync(inProject(path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? `${path} ${stats.size} ${stats.mtimeMs}\n` : "";
  const names = readdirSync(inProject(path)).filter((name) => !NEVER_BUILT.test(name));
  return names.map((name) => fingerprint(`${path}/${name}`)).join("");
}
