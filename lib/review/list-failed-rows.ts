import { getPool } from "../db/client";
import { countFailedRows } from "./count-failed-rows";
import { failedRowsQuerySchema, type FailedRowsQuery } from "./failed-rows-query";
import { loadFailedRows } from "./load-failed-rows";
import { orderLines } from "./order-lines";
import { revisionCache } from "./revision-cache";
import type { FailedRowsPage } from "./types";

/** Four bytes a row for each view that someone is paging through. */
const cachedOrder = revisionCache<Int32Array>(16);

/** One page of an import's failed rows. A page past the end gives the last one. */
export async function listFailedRows(importId: string, input: FailedRowsQuery = {}): Promise<FailedRowsPage> {
  const query = failedRowsQuerySchema.parse(input);
  const { page: wanted, pageSize, ...view } = query;
  const [lines, counts] = await Promise.all([
    cachedOrder(importId, JSON.stringify(view), () => orderLines(importId, query)),
    countFailedRows(importId),
  ]);
  const page = Math.min(wanted, Math.max(1, Math.ceil(lines.length / pageSize)));
  const shown = [...lines.subarray((page - 1) * pageSize, page * pageSize)];
  const items = await loadFailedRows(await getPool(), importId, shown);
  return { items, total: lines.length, page, pageSize, counts };
}
