import { setTimeout as sleep } from "node:timers/promises";
import { getSummary } from "./get-import";
import { BUSY } from "./import-record";
import type { ImportSummary } from "./types";

export interface WaitOptions {
  /** Default: no limit. */
  timeoutMs?: number;
  signal?: AbortSignal;
  onProgress?(summary: ImportSummary): void;
}

/** Resolves when the import needs no more work, or with its state so far at the timeout or signal. */
export async function waitForImport(id: string, options: WaitOptions = {}): Promise<ImportSummary> {
  const deadline = Date.now() + (options.timeoutMs ?? Infinity);
  for (let pause = 50; ; pause = Math.min(pause * 1.5, 500)) {
    const summary = await getSummary(id);
    if (!BUSY.includes(summary.status) || options.signal?.aborted || Date.now() >= deadline) return summary;
    options.onProgress?.(summary);
    await sleep(Math.min(pause, deadline - Date.now()));
  }
}
