import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

/** Follows a `serve` process, and resolves once it has printed its address. */
export async function watchApp(child: ChildProcess) {
  let output = "";
  const closed = once(child, "close");
  await new Promise<void>((resolve, reject) => {
    closed.then(() => reject(new Error(`serve ended:\n${output}`)), reject);
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.on("data", (text) => {
        output += text;
        if (/one-time link:\s+http\S+\n|sign-in-link command/.test(output)) resolve();
      });
    }
  });
  return {
    url: output.match(/running at (\S+)/)![1],
    signInLink: output.match(/one-time link:\s+(\S+)/)?.[1],
    output: () => output,
    /** Resolves with the exit status, once every process that shares its output has ended. */
    async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}
