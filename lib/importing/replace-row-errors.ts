import type { ClientBase } from "pg";
import { FailureLog } from "./run/failure-log";
import type { RowProblem } from "./types";

/** Makes `problems` the only problems of each of these failed rows. */
export async function replaceRowErrors(
  client: ClientBase,
  importId: string,
  rows: { line: number; problems: RowProblem[] }[],
): Promise<void> {
  if (rows.length === 0) return;
  const lines = rows.map(({ line }) => line);
  await client.query("DELETE FROM csv_row_errors WHERE import_id = $1 AND line = ANY ($2)", [
    importId,
    lines,
  ]);
  const log = new FailureLog(importId);
  for (const { line, problems } of rows) log.addProblems(line, problems);
  await log.store(client);
}
