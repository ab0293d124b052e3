import type { ClientBase } from "pg";
import type { Table } from "./describe-table";
import { nameList, SAME_VERSION } from "./sql";

interface Options {
  /** SQL that joins each staged row `s` to its `stored` record. */
  joined: string;
  /** Staged rows that stay in any case. */
  kept: Set<number>;
  /** Keeps new references away until the transaction ends. */
  lock: boolean;
}

/** The staged rows whose records must stay, since a delete would cascade to, or cut off, a record that stays. */
export async function findReferenced(client: ClientBase, table: Table, options: Options): Promise<number[]> {
  const { joined, kept, lock } = options;
  if (table.referencedBy.length === 0) return [];
  if (lock) await client.query(`SELECT FROM ${table.sql} t, ${joined} WHERE ${SAME_VERSION} FOR UPDATE OF t`);

  const needs = new Map<number | null, number[]>();
  for (const { tableSql, columns, referenced } of table.referencedBy) {
    const { rows } = await client.query<{ referrer: number | null; needed: number[] }>(`
      WITH batch AS MATERIALIZED (
        SELECT s.n AS csv_n, stored.ctid AS csv_version, stored.tableoid AS csv_table, ${nameList(referenced, "stored")}
        FROM ${joined})
      SELECT fellow.csv_n AS referrer, array_agg(DISTINCT batch.csv_n) AS needed
      FROM batch JOIN ${tableSql} r ON (${nameList(columns, "r")}) = (${nameList(referenced, "batch")})
      LEFT JOIN batch fellow ON fellow.csv_version = r.ctid AND fellow.csv_table = r.tableoid
      GROUP BY 1`);
    for (const { referrer, needed } of rows) needs.set(referrer, (needs.get(referrer) ?? []).concat(needed));
  }

  // A set also yields what is added to it on the way. Null stands for every record outside the batch.
  const staying = new Set<number | null>([null, ...kept]);
  for (const referrer of staying) for (const n of needs.get(referrer) ?? []) staying.add(n);
  return [...staying].filter((n) => n !== null).filter((n) => !kept.has(n));
}
