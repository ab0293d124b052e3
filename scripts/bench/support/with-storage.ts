import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ISOLATED_ENV } from "../../../lib/cli/testing/isolated-env";
import { closeDatabase } from "../../../lib/db/client";

/** Gives this process and its children a new embedded database, and a folder for files. Both go afterwards. */
export async function withStorage(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "smart-csv-bench-"));
  Object.assign(process.env, ISOLATED_ENV, { SMART_CSV_STORAGE_PATH: folder, SMART_CSV_LOG_LEVEL: "warn" });
  delete process.env.DATABASE_URL;
  try {
    await work(folder);
  } finally {
    await closeDatabase();
    await rm(folder, { recursive: true, force: true });
  }
}
