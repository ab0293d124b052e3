import { getPool } from "../db/client";
import type { SettledQuery } from "./failed-rows-query";
import { filterSql } from "./filter-sql";
import { keyedRowsSql } from "./sort-sql";
import { withScans } from "./with-scans";

type Key = string | number | null;

interface Sorted {
  lines: number[];
  keys: Key[] | null;
}

/** The lines of a view, in its order. Two connections each scan half of the file, which nearly halves the wait. */
export async function orderLines(importId: string, query: SettledQuery): Promise<Int32Array> {
  const { rows } = await (
    await getPool()
  ).query<{ middle: number | null }>(
    "SELECT min(line) / 2 + max(line) / 2 AS middle FROM csv_failed_rows WHERE import_id = $1",
    [importId],
  );
  const middle = rows[0].middle ?? 0;
  const halves = await Promise.all(
    [`<= ${middle}`, `> ${middle}`].map((half) => sortPart(importId, query, half)),
  );
  if (query.order === "desc") halves.reverse();
  return merge(halves[0], halves[1], query.order === "desc");
}

async function sortPart(importId: string, query: SettledQuery, part: string): Promise<Sorted> {
  const { where, values } = filterSql(importId, query, part);
  const { rows } = await withScans((client) =>
    client.query<{ lines: string | null; keys: Key[] | null }>(
      `SELECT string_agg(line::text, ',') AS lines, ${query.sort === "line" ? "NULL" : "json_agg(key)"} AS keys
       FROM (${keyedRowsSql(query.sort, where, part)} ORDER BY key ${query.order}, line ${query.order}) sorted`,
      values,
    ),
  );
  return { lines: JSON.parse(`[${rows[0].lines ?? ""}]`), keys: rows[0].keys };
}

/** Of two equal keys, that of `first` goes first. */
function merge(first: Sorted, second: Sorted, descending: boolean): Int32Array {
  const merged = new Int32Array(first.lines.length + second.lines.length);
  const isLess = (a: Key, b: Key) => a !== null && (b === null || a < b);
  for (let a = 0, b = 0; a + b < merged.length;) {
    const [ours, theirs] = [first.keys?.[a] ?? null, second.keys?.[b] ?? null];
    const overtakes = b < second.lines.length && (descending ? isLess(ours, theirs) : isLess(theirs, ours));
    merged[a + b] = overtakes || a === first.lines.length ? second.lines[b++] : first.lines[a++];
  }
  return merged;
}
