import type { PoolClient } from "pg";
import type { Actor } from "../importing/types";

/** Turns failed rows into skipped ones, so that every line stays accounted for. Gives the lines that changed. */
export async function dismissLines(
  client: PoolClient,
  importId: string,
  lines: number[],
  actor: Actor,
): Promise<number[]> {
  const { rows } = await client.query<{ line: number }>(
    `WITH dismissed AS (
       UPDATE csv_failed_rows SET state = 'dismissed', version = version + 1, changed_by = $3
       WHERE import_id = $1 AND line = ANY($2) AND state IN ('open', 'ready') RETURNING line
     )
     INSERT INTO csv_skipped_rows (import_id, line, last_line, reason)
     SELECT $1, line, line, 'Failed, and was dismissed by ' || $3 FROM dismissed RETURNING line`,
    [importId, lines, actor.name],
  );
  await moveToSkipped(client, importId, rows.length);
  return rows.map((row) => row.line);
}

export async function restoreLines(
  client: PoolClient,
  importId: string,
  lines: number[],
  actor: Actor,
): Promise<number[]> {
  const { rows } = await client.query<{ line: number }>(
    `UPDATE csv_failed_rows
     SET state = CASE WHEN line IN (SELECT line FROM csv_row_errors WHERE import_id = $1 AND line = ANY($2))
                      THEN 'open' ELSE 'ready' END,
         version = version + 1, changed_by = $3
     WHERE import_id = $1 AND line = ANY($2) AND state = 'dismissed' RETURNING line`,
    [importId, lines, actor.name],
  );
  const restored = rows.map((row) => row.line);
  await client.query("DELETE FROM csv_skipped_rows WHERE import_id = $1 AND line = ANY($2)", [
    importId,
    restored,
  ]);
  await moveToSkipped(client, importId, -restored.length);
  return restored;
}

async function moveToSkipped(client: PoolClient, importId: string, count: number): Promise<void> {
  await client.query("UPDATE csv_imports SET failed = failed - $2, skipped = skipped + $2 WHERE id = $1", [
    importId,
    count,
  ]);
}
