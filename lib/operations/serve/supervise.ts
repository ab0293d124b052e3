import { type ChildProcess, spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { logger } from "../../logger";
import { packagePath } from "../../package-path";

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 10_000;
const STEADY_AFTER_MS = 30_000;
const STOP_TIMEOUT_MS = 35_000;

export interface Supervised {
  /** How often the process has ended without being asked to. */
  readonly failures: number;
  stop(): Promise<void>;
}

/** Runs a Node script, and runs it again whenever it ends, more slowly while it keeps failing. */
export function supervise(name: string, args: string[], env: Record<string, string>): Supervised {
  const preload = pathToFileURL(packagePath("dist", "follow-parent.js")).href;
  let child: ChildProcess;
  let ended: Promise<unknown>;
  let timer: NodeJS.Timeout | undefined;
  let delay = FIRST_DELAY_MS;
  let failures = 0;
  let stopping = false;

  function start(): void {
    const startedAt = Date.now();
    child = spawn(process.execPath, ["--import", preload, ...args], {
      env: { ...process.env, ...env },
      stdio: ["ignore", "inherit", "inherit", "ipc"],
      // Keeps Ctrl-C from reaching it twice.
      detached: process.platform !== "win32",
    });
    logger.info("process.started", { name, pid: child.pid });
    ended = new Promise((resolve) => child.once("exit", resolve).once("error", resolve)).then(() => {
      if (stopping) return;
      failures++;
      logger.error("process.ended", { name, status: child.exitCode, signal: child.signalCode });
      if (Date.now() - startedAt > STEADY_AFTER_MS) delay = FIRST_DELAY_MS;
      timer = setTimeout(start, delay);
      delay = Math.min(delay * 2, LONGEST_DELAY_MS);
    });
  }

  start();
  return {
    get failures() {
      return failures;
    },
    async stop() {
      stopping = true;
      clearTimeout(timer);
      if (child.connected) child.disconnect();
      const deadline = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS);
      await ended;
      clearTimeout(deadline);
    },
  };
}
