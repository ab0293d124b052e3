import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigurationError, messageOf } from "../../errors";

export const DATABASE_USER = "postgres";

export interface ServerFiles {
  folder: string;
  password: string;
  /** What the keeper listens on. It includes the password, so that other users cannot work it out. */
  socketName: string;
}

/** Makes the server's private folder and its password on first use. */
export function prepareServerFiles(storagePath: string): ServerFiles {
  try {
    const path = join(storagePath, "postgres");
    mkdirSync(path, { recursive: true, mode: 0o700 });
    const folder = realpathSync(path);
    const passwordFile = join(folder, "password");
    if (!existsSync(passwordFile)) createPassword(folder, passwordFile);
    const password = readFileSync(passwordFile, "utf8").trim();
    return { folder, password, socketName: `${folder}:${password}` };
  } catch (cause) {
    throw new ConfigurationError(
      "storage_unusable",
      `Cannot keep the database in ${storagePath} (${messageOf(cause)}). Set SMART_CSV_STORAGE_PATH to a folder that you can write to.`,
      { cause },
    );
  }
}

export function isIntact({ folder, password }: ServerFiles): boolean {
  const passwordFile = join(folder, "password");
  return existsSync(passwordFile) && readFileSync(passwordFile, "utf8").trim() === password;
}

function createPassword(folder: string, passwordFile: string): void {
  writeFileSync(join(folder, ".gitignore"), "*\n");
  const password = randomBytes(24).toString("hex");
  const draft = `${passwordFile}.${randomBytes(6).toString("hex")}`;
  writeFileSync(draft, password, { mode: 0o600, flush: true });
  try {
    // Unlike a rename, a link fails when another process was first.
    linkSync(draft, passwordFile);
  } catch (error) {
    if (!existsSync(passwordFile)) throw error;
  } finally {
    rmSync(draft);
  }
}
