import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../package-path";

const FOLDERS = ["bin", "lib", "prisma", "scripts"];

/** A checkout that the command line can run in and change. It borrows the installed packages. */
export function copyProject() {
  const root = mkdtempSync(join(tmpdir(), "smart-csv-copy-"));
  // As root, PostgreSQL runs as another user, who must be able to get in.
  chmodSync(root, 0o755);
  for (const entry of readdirSync(packagePath(), { withFileTypes: true })) {
    if (FOLDERS.includes(entry.name) || (entry.isFile() && !entry.name.startsWith(".env"))) {
      cpSync(packagePath(entry.name), join(root, entry.name), { recursive: true });
    }
  }
  // Linked one by one, so that the copy writes its stamps into a folder of its own.
  mkdirSync(join(root, "node_modules"));
  for (const name of readdirSync(packagePath("node_modules"))) {
    if (name !== ".stamp") symlinkSync(packagePath("node_modules", name), join(root, "node_modules", name));
  }
  return root;
}
