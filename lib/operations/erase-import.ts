import type pg from "pg";
import { withTransaction } from "../db/with-transaction";
import { ConflictError, NotFoundError } from "../errors";
import { addEvent } from "../importing/timeline";
import type { Actor, ImportStatus } from "../importing/types";

const BUSY: ImportStatus[] = ["pending", "processing", "undoing"];

/** Children first: one statement a table is much faster than a cascade for each row. */
const TABLES_WITH_CELLS = [
  "csv_row_errors",
  "csv_failed_rows",
  "csv_skipped_rows",
  "csv_planned_changes",
  "csv_journal_entries",
  "csv_undo_conflicts",
];

/**
 * Removes an import's file and every copy of its cells: failed rows, previews and the undo journal.
 * The imported records stay, and so do the counts, the mapping and the timeline.
 */
export function eraseImport(importId: string, actor: Actor): Promise<void> {
  return withTransaction(async (client) => {
    const { rows } = await client.query<{ status: ImportStatus; erased: boolean }>(
      "SELECT status, erased_at IS NOT NULL AS erased FROM csv_imports WHERE id = $1 FOR UPDATE",
      [importId],
    );
    if (!rows[0]) throw new NotFoundError("import_not_found", `There is no import ${importId}.`);
    if (BUSY.includes(rows[0].status)) {
      throw new ConflictError(
        "import_running",
        "This import is running. Cancel it or let it end, then erase it.",
      );
    }
    if (rows[0].erased) return;
    await eraseLockedImport(client, importId);
    await addEvent(
      client,
      importId,
      actor,
      "erased",
      "Erased the file, the failed rows and the undo journal",
    );
  });
}

export async function eraseLockedImport(client: pg.ClientBase, importId: string): Promise<void> {
  const { rows } = await client.query("SELECT file_id FROM csv_imports WHERE id = $1", [importId]);
  const fileId: string | null = rows[0].file_id;
  await client.query(
    "DELETE FROM csv_imports WHERE id <> $1 AND (check_for_id = $1 OR (discarded AND file_id = $2))",
    [importId, fileId],
  );
  for (const table of TABLES_WITH_CELLS)
    await client.query(`DELETE FROM ${table} WHERE import_id = $1`, [importId]);
  // Questions, warnings and the reason for a failure may all quote cells.
  await client.query(
    `UPDATE csv_imports SET erased_at = now(), file_id = NULL, preview = '[]', questions = '[]', warnings = '[]',
       error = CASE WHEN error IS NOT NULL THEN 'The reason was erased with the import''s data.' END,
       status = CASE WHEN status = 'mapping_review' THEN 'cancelled' ELSE status END
     WHERE id = $1`,
    [importId],
  );
  await client.query(
    "DELETE FROM csv_files WHERE id = $1 AND NOT EXISTS (SELECT FROM csv_imports WHERE file_id = $1)",
    [fileId],
  );
}
