import { getSettings } from "../config";
import { BUSY } from "../importing/import-record";
import { IMPORT_QUEUE, type ImportJob, startBoss } from "../importing/queue";
import { newLease } from "../importing/run/lease";
import { runImport } from "../importing/run/run-import";
import { workUnderLease } from "../importing/run/work-under-lease";
import { logger } from "../logger";
import { runRetention } from "../operations/run-retention";
import { runUndo } from "../review/undo/run-undo";
import { startWebhookDelivery } from "../webhooks/start-webhook-delivery";
import { listenForJobs } from "./listen-for-jobs";
import { repeat } from "./repeat";
import { deleteDiscardedChecks, sweepImports } from "./sweep-imports";

const SECOND = 1000;

export interface Worker {
  /** Finishes the current batches and hands their imports back. */
  stop(): Promise<void>;
}

/** Runs queued imports and undos, takes over abandoned ones, sends webhooks and applies retention. */
export async function startWorker(): Promise<Worker> {
  const boss = await startBoss({ supervise: true });
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = new Set<Promise<void>>();
  const slots: string[] = [];
  const wake = () => slots.forEach((slot) => boss.notifyWorker(slot));

  async function handle({ importId }: ImportJob): Promise<void> {
    if (signal.aborted) return;
    const work = workUnderLease(
      newLease(importId, BUSY),
      (job) => (job.status === "undoing" ? runUndo(job, { signal }) : runImport(job, { signal })),
      signal,
    ).catch((error: unknown) => logger.error("worker.job_failed", { importId, error }));
    running.add(work);
    await work;
    running.delete(work);
    // pg-boss would sit out the rest of its polling interval, though more jobs may wait.
    setTimeout(wake, 50).unref();
  }

  for (let i = 0; i < getSettings().workerConcurrency; i++) {
    slots.push(
      await boss.work<ImportJob>(IMPORT_QUEUE, { pollingIntervalSeconds: 2 }, ([job]) => handle(job.data)),
    );
  }
  const webhooks = await startWebhookDelivery(boss);
  const chores = [
    repeat("listen", SECOND, signal, () => listenForJobs(wake, signal)),
    repeat("sweep", 2 * SECOND, signal, () => sweepImports(boss)),
    repeat("webhooks", SECOND, signal, () => webhooks.sweep()),
    repeat("checks", 60 * SECOND, signal, deleteDiscardedChecks),
    repeat("retention", 3600 * SECOND, signal, () => runRetention()),
  ];
  logger.info("worker.started", { slots: slots.length });

  return {
    async stop() {
      stopping.abort();
      await Promise.all([...running, ...chores]);
      await boss.stop({ graceful: true, timeout: 5 * SECOND });
      logger.info("worker.stopped");
    },
  };
}
