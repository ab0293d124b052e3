import type { z } from "zod";
import type { failedRowsFilterSchema } from "./failed-rows-query";

type Filter = z.output<typeof failedRowsFilterSchema>;

export const CURRENT_CELLS = "coalesce(r.edited_cells, r.cells)";

/** The condition on `csv_failed_rows r` for a filter. `$1` is the import's id. */
export function filterSql(importId: string, filter: Filter): { where: string; values: unknown[] } {
  const values: unknown[] = [importId];
  const bind = (value: unknown) => `$${values.push(value)}`;
  const conditions = ["r.import_id = $1"];

  if (filter.state === "unresolved") conditions.push("r.state IN ('open', 'ready')");
  else if (filter.state !== "all") conditions.push(`r.state = ${bind(filter.state)}`);

  const ofProblem: string[] = [];
  if (filter.type === "validation") ofProblem.push("e.code <> 'parse'");
  else if (filter.type) ofProblem.push(`e.code = ${bind(filter.type)}`);
  if (filter.column) ofProblem.push(`e.field = ${bind(filter.column)}`);
  if (filter.message) ofProblem.push(`e.messages[1] = ${bind(filter.message)}`);
  if (filter.value) ofProblem.push(`e.value = ${bind(filter.value)}`);
  if (ofProblem.length > 0) conditions.push(hasProblem(ofProblem.join(" AND ")));

  if (filter.search) conditions.push(searchSql(filter.search, bind));
  return { where: conditions.join(" AND "), values };
}

function hasProblem(condition: string): string {
  return `r.line IN (SELECT e.line FROM csv_row_errors e WHERE e.import_id = $1 AND ${condition})`;
}

function searchSql(text: string, bind: (value: unknown) => string): string {
  const pattern = bind(anyCasePattern(text));
  // Searching the cells' JSON as text is several times quicker than unpacking it, and exact unless the
  // search could match the JSON's own punctuation or an escape.
  const escapes = `strpos(${CURRENT_CELLS}::text, '\\') > 0`;
  const unpacked = `EXISTS (SELECT FROM json_array_elements_text(${CURRENT_CELLS}) cell WHERE cell ~ ${pattern})`;
  const inJson = `${CURRENT_CELLS}::text ~ ${pattern}`;
  const plain = /^[,[\]]$|"/.test(text) ? `${inJson} AND ${unpacked}` : inJson;
  return `(CASE WHEN ${escapes} THEN ${unpacked} ELSE ${plain} END
    OR coalesce(r.edited_raw_line, r.raw_line) ~ ${pattern}
    OR ${hasProblem(`array_to_string(e.messages, ' ') ~ ${pattern}`)})`;
}

/** Spells out both cases, since ILIKE knows only ASCII letters in a database with the C locale. */
function anyCasePattern(text: string): string {
  return Array.from(text, (character) => {
    const forms = new Set([character, character.toLowerCase(), character.toUpperCase()]);
    const letters = [...forms].filter((form) => [...form].length === 1);
    return letters.length > 1 ? `[${letters.join("")}]` : character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  }).join("");
}
