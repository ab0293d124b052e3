import { getPool } from "../../db/client";
import { hashToken } from "../tokens";
import type { LinkKind } from "../types";

/** Gives the person's id to exactly one caller, and null to every other. */
export async function spendLink(token: string, kind: LinkKind): Promise<string | null> {
  const pool = await getPool();
  const { rows } = await pool.query<{ user_id: string }>(
    "DELETE FROM csv_links WHERE token_hash = $1 AND kind = $2 AND expires_at > now() RETURNING user_id",
    [hashToken(token), kind],
  );
  return rows[0]?.user_id ?? null;
}
