import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { packagePath } from "../../package-path";

export interface CliOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
}

/** The command line as one process, so that a signal reaches the command itself. */
export function spawnCli(args: string[], { env, cwd }: CliOptions = {}) {
  return spawn(process.execPath, [packagePath("bin", "smart-csv-import.mjs"), ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
}

export function runCli(args: string[], options?: CliOptions) {
  return outcomeOf(spawnCli(args, options), args.includes("--json"));
}

export async function outcomeOf(child: ChildProcess, isJson = false) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout!),
    text(child.stderr!),
    once(child, "close"),
  ]);
  const lines = isJson ? stdout.split("\n").filter(Boolean) : [];
  return { status: status as number | null, stdout, stderr, json: lines.map((line) => JSON.parse(line)) };
}
