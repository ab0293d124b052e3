import type { PoolClient } from "pg";
import { failedRowsFilterSchema, type FailedRowsFilter } from "./failed-rows-query";
import { filterSql } from "./filter-sql";
import { planForScans } from "./with-scans";

/** The line of every row that passes the filter, in the file's order. Needs an open transaction. */
export async function findLines(
  client: PoolClient,
  importId: string,
  filter: FailedRowsFilter,
): Promise<number[]> {
  const { where, values } = filterSql(importId, failedRowsFilterSchema.parse(filter));
  await planForScans(client);
  const { rows } = await client.query<{ lines: number[] | null }>(
    `SELECT json_agg(r.line ORDER BY r.line) AS lines FROM csv_failed_rows r WHERE ${where}`,
    values,
  );
  await client.query("SET LOCAL enable_nestloop TO DEFAULT");
  return rows[0].lines ?? [];
}
