import { existsSync, readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../package-path";

export interface Migration {
  name: string;
  sql: string;
}

export function readMigrations(): Migration[] {
  return readdirSync(packagePath("prisma", "migrations"))
    .sort()
    .map((name) => ({ name, path: packagePath("prisma", "migrations", name, "migration.sql") }))
    .filter(({ path }) => existsSync(/* turbopackIgnore: true */ path))
    .map(({ name, path }) => ({ name, sql: readFileSync(/* turbopackIgnore: true */ path, "utf8") }));
}
