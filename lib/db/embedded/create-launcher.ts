import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { chownSync, closeSync, existsSync, openSync, statSync } from "node:fs";
import { join } from "node:path";
import { locateBinaries } from "./locate-binaries";

export interface Launcher {
  /** Runs one of PostgreSQL's programs, with its output in `server.log`. */
  run(program: string, args: string[]): ChildProcess;
  /** How such a program must name a file in the server's folder. */
  path(name: string): string;
}

/** PostgreSQL refuses to run as root, so root lends the folder to an unprivileged user. */
export function createLauncher(folder: string): Launcher {
  const user = process.getuid?.() === 0 ? unprivilegedUser(folder) : undefined;
  const binaries = locateBinaries(user !== undefined);
  if (user) for (const name of [".", "password"]) chownSync(join(folder, name), user.uid, user.gid);
  // That user may be unable to walk down to the folder (under /root, say), but can use it when handed it open.
  const handOver = user !== undefined && process.platform === "linux";

  return {
    path: (name) => join(handOver ? "/proc/self/fd/3" : folder, name),
    run(program, args) {
      const log = openSync(join(folder, "server.log"), "a", 0o600);
      const handed = handOver ? [openSync(folder, "r")] : [];
      try {
        return spawn(join(binaries, program), args, {
          ...user,
          cwd: binaries,
          env: {
            PATH: process.env.PATH,
            SystemRoot: process.env.SystemRoot,
            LC_ALL: "C",
            TZ: "UTC",
          } as never,
          stdio: ["ignore", log, log, ...handed],
          windowsHide: true,
        });
      } finally {
        for (const descriptor of [log, ...handed]) closeSync(descriptor);
      }
    },
  };
}

function unprivilegedUser(folder: string): { uid: number; gid: number } {
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid };
  const [user, group] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])) | 0);
  // A folder that root has copied or unpacked.
  if (existsSync(join(folder, "data"))) execFileSync("chown", ["-R", `${user >>> 0}:${group >>> 0}`, folder]);
  return { uid: user, gid: group };
}
