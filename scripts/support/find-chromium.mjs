import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The browser named by CHROMIUM_PATH, else one on PATH. Undefined leaves the choice to Playwright. */
export function findChromium() {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return named || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
