import type { PoolClient } from "pg";
import { countFailedRows } from "./count-failed-rows";
import { failedRowsQuerySchema, type FailedRowsQuery, type SettledQuery } from "./failed-rows-query";
import { CURRENT_CELLS, filterSql } from "./filter-sql";
import { loadFailedRows } from "./load-failed-rows";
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
  const { join, keys } = sortKeys(query.sort);
  const order = [...keys, "r.line"].map((key) => `${key} ${query.order}`).join(", ");
  // One pass gives the total and the page, so the last page costs what the first does.
  const { rows } = await client.query<{ total: number; page: number; lines: number[] | null }>(
    `WITH found AS MATERIALIZED (
       SELECT ARRAY(SELECT r.line FROM csv_failed_rows r ${join} WHERE ${where} ORDER BY ${order}) AS lines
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

function sortKeys(sort: string): { join: string; keys: string[] } {
  if (sort === "line") return { join: "", keys: [] };
  if (sort === "problem") {
    return {
      join: `LEFT JOIN (SELECT line, min((field || ' ' || messages[1]) COLLATE "C") AS problem
                        FROM csv_row_errors WHERE import_id = $1 GROUP BY line) e ON e.line = r.line`,
      keys: ["e.problem"],
    };
  }
  return {
    join: "",
    keys: [`lower((${CURRENT_CELLS} ->> ${Number(sort.slice("cell:".length))}) COLLATE "C")`],
  };
}
