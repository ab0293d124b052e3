import type { ClientBase } from "pg";
import { bindPrisma } from "../../db/bind-prisma";
import { isClash } from "../../db/bulk/database-errors";
import type { Transaction } from "../../forms/types";

export type Settled<R> = { result: R } | { error: unknown };

/** Runs a form's own code for each item under a savepoint, so that a throw takes back that item's writes alone. */
export async function eachAlone<T, R>(
  client: ClientBase,
  items: T[],
  work: (item: T, tx: Transaction) => R | Promise<R>,
): Promise<Settled<R>[]> {
  const settled: Settled<R>[] = [];
  const { tx, release } = await bindPrisma(client);
  try {
    await client.query("SAVEPOINT one_row");
    for (const item of items) {
      try {
        const result = await work(item, tx);
        await client.query("RELEASE one_row; SAVEPOINT one_row");
        settled.push({ result });
      } catch (error) {
        if (isClash(error)) throw error;
        // If the database itself is gone this throws too, which fails the import and not the row.
        await client.query("ROLLBACK TO one_row");
        settled.push({ error });
      }
    }
    await client.query("RELEASE one_row");
    return settled;
  } finally {
    await release();
  }
}
