import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigurationError } from "./errors";

const LANDMARK = "bin/smart-csv-import.mjs";

let root: string | undefined;

/** A file of this package, whether the caller runs from source, from `dist` or from the Next.js build. */
export function packagePath(...parts: string[]): string {
  root ??= findRoot(dirname(fileURLToPath(import.meta.url)));
  return join(/* turbopackIgnore: true */ root, ...parts);
}

function findRoot(folder: string): string {
  if (existsSync(join(/* turbopackIgnore: true */ folder, LANDMARK))) return folder;
  if (dirname(folder) !== folder) return findRoot(dirname(folder));
  throw new ConfigurationError(
    "package_bundled",
    "smart-csv-import cannot find its own files. Keep it out of your bundle (in Next.js, list it in serverExternalPackages).",
  );
}
