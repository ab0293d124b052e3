import { getImport } from "../importing/get-import";
import type { ImportDetails } from "../importing/types";
import { waitForImport } from "../importing/wait-for-import";

/** The import once it has ended, or after `wait` seconds if that is sooner. */
export async function importAfter(
  { importId }: { importId: string },
  { wait }: { wait: number },
  { signal }: Request,
): Promise<ImportDetails> {
  if (wait > 0) await waitForImport(importId, { timeoutMs: wait * 1000, signal });
  return getImport(importId);
}
