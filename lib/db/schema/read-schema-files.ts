import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files of a Prisma schema, given one file or a folder of them. */
export function readSchemaFiles(location: string): { path: string; content: string }[] {
  const paths = statSync(location).isDirectory()
    ? readdirSync(location, { recursive: true, encoding: "utf8" })
        .filter((name) => name.endsWith(".prisma"))
        .sort()
        .map((name) => join(/* turbopackIgnore: true */ location, name))
    : [location];
  return paths.map((path) => ({ path, content: readFileSync(path, "utf8") }));
}
