import { OF_OPEN_ROWS } from "./count-failed-rows";
import type { FailureGroup } from "./types";
import { withScans } from "./with-scans";

const MAX_GROUPS = 50;
const MAX_VALUES = 10;

/** The open rows' problems by column, message and value, the commonest first. */
export function groupFailures(importId: string): Promise<FailureGroup[]> {
  return withScans(async (client) => {
    // A repeated identifier's message names a line, which would give each row a group of its own.
    const { rows } = await client.query<FailureGroup>(
      `WITH by_value AS (
         SELECT field COLLATE "C", header COLLATE "C", code COLLATE "C", value COLLATE "C", count(*)::int,
                CASE code WHEN 'repeated' THEN 'repeats an earlier line' ELSE messages[1] END COLLATE "C" AS message
         FROM csv_row_errors e WHERE ${OF_OPEN_ROWS} GROUP BY 1, 2, 3, 4, 6
       ), groups AS (
         SELECT field, header, code, message, sum(count)::int AS count, count(*)::int AS "distinctValues",
                (array_agg(value ORDER BY count DESC, value))[:${MAX_VALUES}] AS texts,
                (array_agg(count ORDER BY count DESC, value))[:${MAX_VALUES}] AS counts
         FROM by_value GROUP BY field, header, code, message
         ORDER BY count DESC, field, message LIMIT ${MAX_GROUPS}
       )
       SELECT field, header, code, message, count, "distinctValues",
              (SELECT json_agg(v) FROM unnest(texts, counts) AS v(value, count)) AS "values"
       FROM groups ORDER BY count DESC, field, message`,
      [importId],
    );
    return rows;
  });
}
