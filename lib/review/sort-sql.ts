import { CURRENT_CELLS } from "./filter-sql";

/** A query for the `line` and sort `key` of each row of `csv_failed_rows r` that passes `where`. */
export function keyedRowsSql(sort: string, where: string, part: string): string {
  if (sort === "line") return `SELECT line, 0 AS key FROM csv_failed_rows r WHERE ${where}`;
  if (sort === "problem") {
    return `SELECT r.line, e.key FROM csv_failed_rows r
            LEFT JOIN (SELECT line, min(coalesce(column_index, -1)) AS key
                       FROM csv_row_errors WHERE import_id = $1 AND line ${part} GROUP BY line) e ON e.line = r.line
            WHERE ${where}`;
  }
  // OFFSET 0 keeps PostgreSQL from finding the cell again at each mention of it.
  return `SELECT line, ${NATURAL_KEY} AS key
          FROM (SELECT line, ${cellSql(Number(sort.slice("cell:".length)))} COLLATE "C" AS cell
                FROM csv_failed_rows r WHERE ${where} OFFSET 0) cells`;
}

/**
 * Cutting the JSON's text is twice as quick as parsing it, and exact while it holds no escape: every
 * quote is then the edge of a cell.
 */
function cellSql(column: number): string {
  return `CASE WHEN strpos(${CURRENT_CELLS}, '\\') > 0 THEN ${CURRENT_CELLS}::json ->> ${column}
               ELSE split_part(${CURRENT_CELLS}, '"', ${2 * column + 2}) END`;
}

/** Puts the number of its digits before a leading number, so that 900 comes before 1000. */
const withLength = (text: string) =>
  `least(9, octet_length(${text}) - octet_length(ltrim(${text}, '0123456789')))::text || ${text}`;

const NATURAL_KEY = `CASE
  WHEN cell >= '0' AND cell < ':' THEN ${withLength("cell")}
  WHEN cell >= '-0' AND cell < '-:' THEN '-' || translate(${withLength("substr(cell, 2)")}, '0123456789', '9876543210') || '~'
  ELSE lower(cell) END`;
