import { getPool } from "../../db/client";

export async function findImportOfFile(fileId: string): Promise<string | undefined> {
  const pool = await getPool();
  const { rows } = await pool.query<{ id: string }>(
    "SELECT id FROM csv_imports WHERE file_id = $1 ORDER BY created_at LIMIT 1",
    [fileId],
  );
  return rows[0]?.id;
}
