import type pg from "pg";
import { getPool } from "./client";

/** Commits when `work` resolves, and rolls back when it throws. */
export async function withTransaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  const client = await (await getPool()).connect();
  let broken = false;
  try {
    await client.query("BEGIN");
    const result = await work(client);
    // PostgreSQL answers COMMIT with a quiet rollback when a statement has failed.
    const { command } = await client.query("COMMIT");
    if (command !== "COMMIT")
      throw new Error("The transaction was rolled back, because a statement in it failed.");
    return result;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => (broken = true));
    throw error;
  } finally {
    client.release(broken);
  }
}
