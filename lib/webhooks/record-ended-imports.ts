import { withTransaction } from "../db/with-transaction";
import { createMessage } from "./create-message";

const MAX_PER_SWEEP = 200;

// The import's `error` stays out, since a database's complaint can quote a cell.
const MARK_ENDED = `
  UPDATE csv_imports SET notified_at = now() WHERE id IN (
    SELECT id FROM csv_imports
    WHERE notified_at IS NULL AND finished_at IS NOT NULL AND NOT dry_run
      AND status IN ('completed', 'partial_failure', 'failed', 'cancelled', 'undone')
    ORDER BY finished_at DESC LIMIT ${MAX_PER_SWEEP} FOR NO KEY UPDATE SKIP LOCKED
  )
  RETURNING finished_at AS "finishedAt", finished_at >= (SELECT created_at FROM csv_webhooks) AS wanted,
    id AS "importId", form_name AS form, status, file_name AS "fileName", parent_id AS "parentId",
    created + updated + unchanged + skipped + failed AS total, created + updated + unchanged AS imported,
    created, updated, unchanged, skipped, failed,
    json_build_object('removed', undo_removed, 'restored', undo_restored, 'conflicts', undo_conflicts) AS undo`;

interface Ended {
  finishedAt: Date;
  /** Whether the webhook was set when the import ended. */
  wanted: boolean | null;
  importId: string;
  status: string;
}

/** Makes one pending delivery for each import that has ended, however many workers look at once. */
export function recordEndedImports(): Promise<void> {
  return withTransaction(async (client) => {
    const { rows } = await client.query<Ended>(MARK_ENDED);
    for (const { finishedAt, wanted, ...data } of rows) {
      if (!wanted) continue;
      const { id, type, body } = createMessage(`import.${data.status}`, finishedAt, data);
      await client.query(
        "INSERT INTO csv_webhook_deliveries (id, type, import_id, body) VALUES ($1, $2, $3, $4)",
        [id, type, data.importId, body],
      );
    }
  });
}
