import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";

export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

/** The live server of this folder, if there is one. */
export function readPostmaster(folder: string): Postmaster | null {
  const data = join(folder, "data");
  try {
    const [pid, , , port, , , , status] = readFileSync(join(data, "postmaster.pid"), "utf8").split("\n");
    if (!worksIn(Number(pid), data)) return null;
    return { pid: Number(pid), port: Number(port), ready: status?.trim() === "ready" };
  } catch {
    return null;
  }
}

/** After a crash the number may belong to a zombie, or after a reboot to some other program. */
function worksIn(pid: number, data: string): boolean {
  if (!(pid > 0)) return false;
  if (!existsSync("/proc/self/cwd")) return process.kill(pid, 0);
  try {
    return readlinkSync(`/proc/${pid}/cwd`) === data;
  } catch {
    // In a container even root may not look that far into another user's process.
    return /^\d+ \(postgres\) [^ZX]/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  }
}
