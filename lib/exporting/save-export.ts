import { randomUUID } from "node:crypto";
import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { InvalidInputError } from "../errors";

const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  EISDIR: "it is a folder",
  EACCES: "you may not write there",
  ENOSPC: "the disk is full",
};

/** The file appears only once it is whole, so a failed export leaves an earlier one as it was. */
export async function saveExport(chunks: AsyncIterable<Uint8Array>, path: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  const draft = `${target}.${randomUUID().slice(0, 8)}.part`;
  try {
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, chunks);
    await writeFile(draft, chunks, { mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { code = "", syscall = "" } = error as NodeJS.ErrnoException;
    const reason = /^(open|write|rename)$/.test(syscall) && REASONS[code];
    throw reason ? new InvalidInputError("output_failed", `Cannot write ${path}: ${reason}.`) : error;
  }
}
