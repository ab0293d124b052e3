import { setTimeout as sleep } from "node:timers/promises";
import { claimSocket } from "../../lib/db/embedded/local-socket.mjs";
import { ROOT } from "./project.mjs";

/**
 * Runs `work` while no other process of this checkout holds the lock of that name.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} work
 */
export async function withLock(name, work) {
  let lock;
  while (!(lock = await claimSocket(`${ROOT}:${name}`))) await sleep(50);
  try {
    return await work();
  } finally {
    lock.close();
  }
}
