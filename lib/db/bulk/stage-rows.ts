import type { ClientBase } from "pg";
import { copyIn } from "./copy";
import { NEWLINE } from "./copy-buffer";
import { attempt, type DatabaseProblem } from "./database-errors";

/** Copies numbered lines into a scratch table. Finds the lines that do not fit its types by halving. */
export async function stageRows(
  client: ClientBase,
  stage: string,
  lines: Buffer,
): Promise<Map<number, DatabaseProblem>> {
  const problem = await attempt(client, () => copyIn(client, stage, lines));
  if (!problem) return new Map();
  const firstEnd = lines.indexOf(NEWLINE) + 1;
  if (firstEnd === lines.length) return new Map([[parseInt(lines.toString("latin1", 0, 12), 10), problem]]);
  const middle = Math.max(firstEnd, lines.lastIndexOf(NEWLINE, lines.length >> 1) + 1);
  const first = await stageRows(client, stage, lines.subarray(0, middle));
  const second = await stageRows(client, stage, lines.subarray(middle));
  return new Map([...first, ...second]);
}
