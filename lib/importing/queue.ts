import type PgBoss from "pg-boss";
import { getPool, onClose } from "../db/client";
import { withTransaction } from "../db/with-transaction";
import { logger } from "../logger";

export const IMPORT_QUEUE = "imports";
/** Wakes the workers, which would otherwise find a job only at their next poll. */
export const WAKE_CHANNEL = "smart_csv_import_queued";

export interface ImportJob {
  importId: string;
}

let sender: Promise<PgBoss> | undefined;

/** A started pg-boss on our pool. Only workers `supervise`, which keeps its tables small. */
export async function startBoss({ supervise }: { supervise: boolean }): Promise<PgBoss> {
  const { default: Boss } = await import("pg-boss");
  const pool = await getPool();
  const boss = new Boss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    supervise,
    schedule: false,
  });
  boss.on("error", (error) => logger.warn("queue.error", { error }));
  // Two processes that create the same queue at once can deadlock.
  await withTransaction(async (client) => {
    await client.query("SELECT pg_advisory_xact_lock(hashtext('smart-csv-import queue'))");
    await boss.start();
    // The import's own lease decides about retries, and `short` keeps one waiting job for each import.
    await boss.createQueue(IMPORT_QUEUE, {
      name: IMPORT_QUEUE,
      policy: "short",
      retryLimit: 0,
      expireInHours: 23,
    });
  });
  return boss;
}

export async function sendJob(boss: PgBoss, importId: string): Promise<void> {
  await boss.send(IMPORT_QUEUE, { importId } satisfies ImportJob, { singletonKey: importId });
  await (await getPool()).query(`NOTIFY ${WAKE_CHANNEL}`);
}

/** Never throws: the import's status is the truth, and a worker's sweep queues what was missed here. */
export async function enqueue(importId: string): Promise<void> {
  try {
    await sendJob(await (sender ??= startSender()), importId);
  } catch (error) {
    sender = undefined;
    logger.warn("queue.send_failed", { importId, error });
  }
}

async function startSender(): Promise<PgBoss> {
  const boss = await startBoss({ supervise: false });
  onClose(() => {
    sender = undefined;
    return boss.stop({ graceful: false });
  });
  return boss;
}
