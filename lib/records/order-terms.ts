import { InvalidInputError } from "../errors";
import type { RecordSource } from "./types";

export interface OrderTerm {
  sql: string;
  nullable: boolean;
}

/** The key comes last, so that equal values keep one order from page to page. */
export function orderTerms({ columns, key }: RecordSource, sort: string | undefined): OrderTerm[] {
  const byKey = key.map((sql) => ({ sql, nullable: false }));
  if (!sort) return byKey;
  const column = columns.find(({ field }) => field.name === sort);
  if (column) return [{ sql: column.sortable, nullable: column.nullable }, ...byKey];
  const names = columns.map(({ field }) => field.name).join(", ");
  throw new InvalidInputError(
    "unknown_field",
    `There is no field "${sort}" to sort by. The fields are: ${names}.`,
  );
}

/** Empty values come last in either direction. `backwards` gives the same list from its end. */
export function orderSql(terms: OrderTerm[], order: "asc" | "desc", backwards = false): string {
  const direction = (order === "desc") === backwards ? "ASC" : "DESC";
  // Said only where it matters, since it keeps PostgreSQL from reading an index backwards.
  const nulls = backwards ? " NULLS FIRST" : " NULLS LAST";
  return terms.map(({ sql, nullable }) => `${sql} ${direction}${nullable ? nulls : ""}`).join();
}
