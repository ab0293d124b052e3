import { getPool } from "../../lib/db/client";

/** The rows of a query on the database of the app under test. */
export async function query(sql: string, params: unknown[] = []) {
  return (await (await getPool()).query(sql, params)).rows;
}
