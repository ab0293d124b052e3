import type { ClientBase } from "pg";
import { getPool } from "../../db/client";
import type { Layout } from "../../reading/types";
import { FIXABLE } from "../import-record";
import { readMarker } from "../mapping/reupload-marker";
import { settleStatus } from "../settle-status";
import type { ImportDetails } from "../types";
import type { JournalDraft } from "../writers/types";

type Child = Pick<ImportDetails, "parentId" | "layout">;

/** The line of the parent's failed row that these cells stand for. */
export function parentLineOf({ parentId, layout }: Child, cells: string[]): number | null {
  const marker = parentId === null ? null : readMarker(layout, cells);
  return marker && marker.importId === parentId ? marker.line : null;
}

/** The parent's failed rows that have landed since it was downloaded. */
export async function settledParentLines({ parentId }: Child): Promise<Set<number>> {
  if (parentId === null) return new Set();
  const { rows } = await (
    await getPool()
  ).query<{ line: number }>(
    `SELECT line FROM csv_failed_rows WHERE import_id = $1 AND state = 'imported'
     AND EXISTS (SELECT FROM csv_imports WHERE id = $1 AND status <> 'undone')`,
    [parentId],
  );
  return new Set(rows.map(({ line }) => line));
}

/**
 * Marks the failed rows of earlier imports whose re-uploaded rows have landed. There they count as skipped,
 * since the re-upload counts them as imported.
 */
export async function settleParentRows(
  client: ClientBase,
  parentId: string | null,
  landed: (number | null)[],
): Promise<JournalDraft[]> {
  const lines = landed.filter((line) => line !== null);
  if (parentId === null || lines.length === 0) return [];
  const locked = await client.query<{ parentId: string | null; layout: Layout }>(
    `SELECT parent_id AS "parentId", layout FROM csv_imports
     WHERE id = $1 AND status::text = ANY ($2) AND NOT dry_run FOR UPDATE`,
    [parentId, FIXABLE],
  );
  if (locked.rows.length === 0) return [];
  const { rows } = await client.query<{ line: number; cells: string[] | null }>(
    `UPDATE csv_failed_rows SET state = 'imported', version = version + 1, changed_by = 'A re-upload'
     WHERE import_id = $1 AND line = ANY ($2) AND state IN ('open', 'ready') RETURNING line, cells::json`,
    [parentId, lines],
  );
  if (rows.length === 0) return [];
  await moveToSkipped(client, parentId, rows.length);
  const images = Buffer.from(JSON.stringify(rows.map(({ line }) => line)));
  const [parent] = locked.rows;
  const earlier = rows.map(({ cells }) => cells && parentLineOf(parent, cells));
  const further = await settleParentRows(client, parent.parentId, earlier);
  return [{ kind: "settled", rows: 0, shape: { importId: parentId }, images }, ...further];
}

/** Takes back what `settleParentRows` did. */
export async function reopenParentRows(client: ClientBase, parentId: string, lines: number[]): Promise<void> {
  await client.query("SELECT FROM csv_imports WHERE id = $1 FOR UPDATE", [parentId]);
  const { rowCount } = await client.query(
    `UPDATE csv_failed_rows f SET version = version + 1, state = CASE
       WHEN EXISTS (SELECT FROM csv_row_errors e WHERE e.import_id = $1 AND e.line = f.line) THEN 'open' ELSE 'ready' END
     WHERE import_id = $1 AND line = ANY ($2) AND state = 'imported'`,
    [parentId, lines],
  );
  await moveToSkipped(client, parentId, -(rowCount ?? 0));
}

async function moveToSkipped(client: ClientBase, importId: string, count: number): Promise<void> {
  await client.query("UPDATE csv_imports SET failed = failed - $2, skipped = skipped + $2 WHERE id = $1", [
    importId,
    count,
  ]);
  await settleStatus(client, importId);
}
