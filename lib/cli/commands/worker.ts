import { Command } from "commander";

export function workerCommand(): Command {
  return new Command("worker")
    .description("Run queued imports until stopped; on another machine, set DATABASE_URL")
    .action(async () => {
      // Listening first, so that a signal during the start is not missed.
      const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
      const worker = await (await import("../../worker/start-worker")).startWorker();
      await stopped;
      await worker.stop();
    });
}
