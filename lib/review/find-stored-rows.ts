import { getPool } from "../db/client";

/** Whether an import has failed rows, resolved or not, and skipped lines. Its counts do not tell. */
export async function findStoredRows(importId: string): Promise<{ failed: boolean; skipped: boolean }> {
  const pool = await getPool();
  const { rows } = await pool.query<{ failed: boolean; skipped: boolean }>(
    `SELECT (SELECT min(line) FROM csv_failed_rows WHERE import_id = $1) IS NOT NULL AS failed,
            (SELECT min(line) FROM csv_skipped_rows WHERE import_id = $1) IS NOT NULL AS skipped`,
    [importId],
  );
  return rows[0];
}
