import type { PoolClient } from "pg";
import { failedRowsFilterSchema, type FailedRowsFilter } from "./failed-rows-query";
import { filterSql } from "./filter-sql";

/** The line of every row that passes the filter, in the file's order. `client` must plan for scans. */
export async function findLines(
  client: PoolClient,
  importId: string,
  filter: FailedRowsFilter,
): Promise<number[]> {
  const { where, values } = filterSql(importId, failedRowsFilterSchema.parse(filter));
  const { rows } = await client.query<{ lines: number[] | null }>(
    `SELECT json_agg(r.line ORDER BY r.line) AS lines FROM csv_failed_rows r WHERE ${where}`,
    values,
  );
  return rows[0].lines ?? [];
}
