import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "../logger";

/** Does `work` now and after each pause, until the signal. An error is logged once, until the work passes again. */
export async function repeat(
  name: string,
  pauseMs: number,
  signal: AbortSignal,
  work: () => Promise<unknown>,
): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    try {
      await work();
      failing = false;
    } catch (error) {
      if (!failing) logger.warn(`worker.${name}_failed`, { error });
      failing = true;
    }
    await sleep(pauseMs, undefined, { signal }).catch(() => {});
  }
}
