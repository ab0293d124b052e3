import type { PoolClient } from "pg";
import { withTransaction } from "../db/with-transaction";

/**
 * Until PostgreSQL has analysed a new import's rows it takes them for a handful, and joins them with a
 * nested loop that can take minutes. These settings give the same plans with and without statistics.
 */
export async function planForScans(client: PoolClient): Promise<void> {
  await client.query("SET LOCAL enable_nestloop = off; SET LOCAL jit = off; SET LOCAL work_mem = '64MB'");
}

/** Runs queries that may look at every failed row of an import. */
export function withScans<T>(work: (client: PoolClient) => Promise<T>): Promise<T> {
  return withTransaction(async (client) => {
    await planForScans(client);
    return work(client);
  });
}
