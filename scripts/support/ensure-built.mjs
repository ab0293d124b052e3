import { readdirSync } from "node:fs";
import { inProject, run, runTool } from "./project.mjs";
import { whenStale } from "./when-stale.mjs";

/** Brings the Prisma client, the word vectors and `dist` up to date. Takes a few milliseconds when they are. */
export async function ensureBuilt() {
  await Promise.all([ensurePrismaClient(), ensureWordVectors()]);
  const inputs = ["lib", "package-lock.json", "scripts/support/bundle.mjs"];
  await whenStale({ stamp: "dist/.stamp", inputs }, async () => (await import("./bundle.mjs")).bundle());
}

function ensureWordVectors() {
  const script = "scripts/build-word-vectors.mjs";
  return whenStale({ stamp: ".models/.stamp", inputs: [script] }, () =>
    run(process.execPath, [script, "--force"]),
  );
}

function ensurePrismaClient() {
  const schema = readdirSync(inProject("prisma")).filter((name) => name.endsWith(".prisma"));
  const inputs = [...schema.map((name) => `prisma/${name}`), "node_modules/prisma/package.json"];
  // `generate` never runs the native schema engine, but downloads it unless it is given one.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  return whenStale({ stamp: "lib/db/generated/.stamp", inputs }, () =>
    runTool("prisma/build/index.js", ["generate"], { env, quiet: true }),
  );
}
