import type PgBoss from "pg-boss";
import { getPool } from "../db/client";
import { attemptDelivery } from "./attempt-delivery";
import { recordEndedImports } from "./record-ended-imports";

const QUEUE = "webhooks";
/** The waits between attempts: about 28 hours in all. */
const RETRY_SECONDS = [5, 60, 300, 1800, 7200, 18_000, 36_000, 36_000];
/** A delivery whose job has gone missing, with a killed worker or a restored backup, is queued again after this. */
const LOST_AFTER = "2 minutes";
const KEEP_DELIVERIES = "30 days";

export const MAX_ATTEMPTS = RETRY_SECONDS.length + 1;

/** The deliveries table is the truth: `sweep` hands the queue whatever is due, first attempts and retries alike. */
export async function startWebhookDelivery(boss: PgBoss): Promise<{ sweep(): Promise<void> }> {
  // The short policy keeps one waiting job for each delivery.
  await boss.createQueue(QUEUE, { name: QUEUE, policy: "short" });
  await boss.work<{ id: string }>(QUEUE, { batchSize: 10, pollingIntervalSeconds: 1 }, (jobs) =>
    Promise.all(jobs.map((job) => deliver(job.data.id))),
  );
  return { sweep: () => sweep(boss) };
}

async function sweep(boss: PgBoss): Promise<void> {
  await recordEndedImports();
  const pool = await getPool();
  const { rows } = await pool.query<{ id: string }>(
    `WITH old AS (DELETE FROM csv_webhook_deliveries WHERE status <> 'pending' AND created_at < now() - $2::interval)
     UPDATE csv_webhook_deliveries SET due_at = now() + $1::interval
     WHERE status = 'pending' AND due_at <= now() RETURNING id`,
    [LOST_AFTER, KEEP_DELIVERIES],
  );
  for (const data of rows) await boss.send(QUEUE, data, { retryLimit: 0, singletonKey: data.id });
}

async function deliver(id: string): Promise<void> {
  const attempt = await attemptDelivery(id, MAX_ATTEMPTS);
  if (attempt?.status !== "pending") return;
  const pool = await getPool();
  await pool.query(
    "UPDATE csv_webhook_deliveries SET due_at = now() + make_interval(secs => $2) WHERE id = $1",
    [id, RETRY_SECONDS[attempt.attempts - 1]],
  );
}
