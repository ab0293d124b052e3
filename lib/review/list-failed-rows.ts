import type { PoolClient } from "pg";
import { countFailedRows } from "./count-failed-rows";
import { failedRowsQuerySchema, type FailedRowsQuery, type SettledQuery } from "./failed-rows-query";
import { filterSql } from "./filter-sql";
import { loadFailedRows } from "./load-failed-rows";
import { keyedRowsSql } from "./sort-sql";
import type { FailedRowsPage } from "./types";
import { withScans } from "./with-scans";

/** One page of an import's failed rows. A page past the end gives the last one. */
export async function listFailedRows(importId: string, input: FailedRowsQuery = {}): Promise<FailedRowsPage> {
  const query = failedRowsQuerySchema.parse(input);
  const [page, counts] = await Promise.all([
    withScans((client) => readPage(client, importId, query)),
    countFailedRows(importId),
  ]);
  return { ...page, counts };
}

async function readPage(client: PoolClient, importId: string, query: SettledQuery) {
  const { where, values } = filterSql(importId, query);
  const order = `key ${query.order}, line ${query.order}`;
  // One pass gives the total and the page, so the last page costs what the first does.
  const { rows } = await client.query<{ total: number; page: number; lines: number[] | null }>(
    `WITH found AS MATERIALIZED (
       SELECT ARRAY(SELECT line FROM (${keyedRowsSql(query.sort, where)}) keyed ORDER BY ${order}) AS lines
     ), paged AS (
       SELECT lines, cardinality(lines) AS total,
              least(${query.page}, greatest(1, ceil(cardinality(lines) / ${query.pageSize}.0)))::int AS page
       FROM found
     )
     SELECT total, page, lines[(page - 1) * ${query.pageSize} + 1 : page * ${query.pageSize}] AS lines FROM paged`,
    values,
  );
  const { total, page, lines } = rows[0];
  return {
    items: await loadFailedRows(client, importId, lines ?? []),
    total,
    page,
    pageSize: query.pageSize,
  };
}
