import { existsSync } from "node:fs";
import { findChromium } from "./find-chromium.mjs";
import { run, runTool } from "./project.mjs";

/** Installs a browser when there is none: Debian's package where we may, else Playwright's own. */
export async function ensureChromium() {
  const { chromium } = await import("playwright");
  if (findChromium() || existsSync(chromium.executablePath())) return;
  const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  // A package brings the libraries that the browser needs; the download does not.
  if (canUseApt && (await installPackage().then(findChromium, () => false))) return;
  await runTool("playwright/cli.js", ["install", "chromium"]).catch(() => {
    throw new Error(
      "Chromium could not be installed. Install it yourself, and put it on PATH or in CHROMIUM_PATH.",
    );
  });
}

async function installPackage() {
  console.error("Installing Chromium…");
  const options = { env: { DEBIAN_FRONTEND: "noninteractive" }, quiet: true };
  await run("apt-get", ["update"], options);
  await run(
    "apt-get",
    ["install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation"],
    options,
  );
}
