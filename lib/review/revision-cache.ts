import { getPool } from "../db/client";

/** Keeps what a scan of an import's failed rows found, until they change. Holds the latest `size` results. */
export function revisionCache<T>(size: number) {
  const results = new Map<string, T>();
  return async (importId: string, view: string, scan: () => Promise<T>): Promise<T> => {
    const key = `${await revisionOf(importId)} ${view}`;
    const result = results.get(key) ?? (await scan());
    results.delete(key);
    results.set(key, result);
    if (results.size > size) results.delete(results.keys().next().value!);
    return result;
  };
}

/** Whatever changes failed rows also updates the import's own row, which gives it a new `xmin`, or adds an event. */
async function revisionOf(importId: string): Promise<string> {
  const pool = await getPool();
  const { rows } = await pool.query<{ revision: string }>(
    `SELECT concat_ws(' ', id, xmin, (SELECT max(id) FROM csv_import_events WHERE import_id = $1)) AS revision
     FROM csv_imports WHERE id = $1`,
    [importId],
  );
  return rows[0]?.revision ?? importId;
}
