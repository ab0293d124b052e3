import { getPool } from "../db/client";
import { countFailedRows } from "./count-failed-rows";
import { failedRowsQuerySchema, type FailedRowsQuery, type SettledQuery } from "./failed-rows-query";
import { filterSql } from "./filter-sql";
import { loadFailedRows } from "./load-failed-rows";
import { revisionCache } from "./revision-cache";
import { keyedRowsSql } from "./sort-sql";
import type { FailedRowsPage } from "./types";
import { withScans } from "./with-scans";

/** Four bytes a row for each view that someone is paging through. */
const cachedOrder = revisionCache<Int32Array>(16);

/** One page of an import's failed rows. A page past the end gives the last one. */
export async function listFailedRows(importId: string, input: FailedRowsQuery = {}): Promise<FailedRowsPage> {
  const query = failedRowsQuerySchema.parse(input);
  const { page: wanted, pageSize, ...view } = query;
  const [lines, counts] = await Promise.all([
    cachedOrder(importId, JSON.stringify(view), () => orderedLines(importId, query)),
    countFailedRows(importId),
  ]);
  const page = Math.min(wanted, Math.max(1, Math.ceil(lines.length / pageSize)));
  const shown = [...lines.subarray((page - 1) * pageSize, page * pageSize)];
  const items = await loadFailedRows(await getPool(), importId, shown);
  return { items, total: lines.length, page, pageSize, counts };
}

async function orderedLines(importId: string, query: SettledQuery): Promise<Int32Array> {
  const { where, values } = filterSql(importId, query);
  const order = `key ${query.order}, line ${query.order}`;
  const { rows } = await withScans((client) =>
    client.query<{ lines: string }>(
      `SELECT ARRAY(SELECT line FROM (${keyedRowsSql(query.sort, where)}) keyed ORDER BY ${order})::text AS lines`,
      values,
    ),
  );
  return new Int32Array(JSON.parse(`[${rows[0].lines.slice(1, -1)}]`));
}
