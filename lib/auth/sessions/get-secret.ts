import { getPool } from "../../db/client";
import { getAccessSettings } from "../access-settings";
import { createToken } from "../tokens";

/** What signs the cookies. The first instance to ask generates it, and the others find it in the database. */
export async function getSecret(): Promise<string> {
  const { secret } = getAccessSettings();
  if (secret) return secret;
  const pool = await getPool();
  const { rows } = await pool.query<{ value: string }>(
    `INSERT INTO csv_secrets AS stored (name, value) VALUES ('auth', $1)
     ON CONFLICT (name) DO UPDATE SET value = stored.value RETURNING value`,
    [createToken()],
  );
  return rows[0].value;
}
