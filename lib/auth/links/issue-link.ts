import { getPool } from "../../db/client";
import { createToken, hashToken } from "../tokens";
import type { LinkKind } from "../types";

const LIFETIME_HOURS: Record<LinkKind, number> = { "sign-in": 24, invitation: 7 * 24 };

/** Gives the link's path. A new invitation ends the person's earlier ones. */
export async function issueLink(
  userId: string,
  kind: LinkKind,
  issuedBy: string | null = null,
): Promise<string> {
  const token = createToken();
  const pool = await getPool();
  await pool.query(
    `WITH ended AS (
       DELETE FROM csv_links WHERE user_id = $2 AND (expires_at < now() OR (kind = $3 AND kind = 'invitation'))
     )
     INSERT INTO csv_links (token_hash, user_id, kind, expires_at, issued_by)
     VALUES ($1, $2, $3, now() + make_interval(hours => $4), $5)`,
    [hashToken(token), userId, kind, LIFETIME_HOURS[kind], issuedBy],
  );
  return `/${kind}/${token}`;
}
