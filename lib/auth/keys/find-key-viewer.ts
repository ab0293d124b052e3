import { getPool } from "../../db/client";
import { hashToken } from "../tokens";
import type { Viewer } from "../types";

/** A key acts under its own name and owns the imports that it makes. */
export async function findKeyViewer(key: string): Promise<Viewer | null> {
  const pool = await getPool();
  // Polling must not write a row each time, so the last use is kept to the minute.
  const { rows } = await pool.query<Viewer>(
    `WITH used AS (
       UPDATE csv_api_keys SET last_used_at = now()
       WHERE key_hash = $1 AND revoked_at IS NULL AND (last_used_at IS NULL OR last_used_at < now() - interval '1 minute')
     )
     SELECT id, name || ' (API key)' AS name, role FROM csv_api_keys WHERE key_hash = $1 AND revoked_at IS NULL`,
    [hashToken(key)],
  );
  return rows.at(0) ?? null;
}
