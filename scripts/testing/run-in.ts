import { spawn } from "node:child_process";
import { outcomeOf } from "../../lib/cli/testing/run-cli";

/** The environment of a user's own shell: nothing handed down by `npm test` or vitest. */
export function shellEnv(extra: Record<string, string> = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig|globalconfig))|INIT_CWD|NODE_ENV|VITEST|SMART_CSV_)/.test(
        name,
      ),
  );
  return { ...Object.fromEntries(inherited), ...extra };
}

/** Runs a command that must succeed, and gives its output. */
export async function runIn(cwd: string, [command, ...args]: string[], env?: Record<string, string>) {
  const { status, stdout, stderr } = await outcomeOf(spawn(command, args, { cwd, env: shellEnv(env) }));
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout.trim();
}
