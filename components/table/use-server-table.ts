"use client";

import { functionalUpdate, useTable, type RowData } from "@tanstack/react-table";
import { useMemo } from "react";
import { features, type Columns } from "./columns";
import { useUrlState } from "./use-url-state";

export interface ServerTableOptions<Row extends RowData> {
  /** Keep these the same from one render to the next. */
  columns: Columns<Row>;
  rows: Row[];
  /** The order that the server used. Without it no column sorts. */
  sorting?: { sort?: string | null; order?: "asc" | "desc" };
  getRowId?: (row: Row) => string;
}

/** A table of one page of rows, which asks the server for another order through `sort` and `order` in the URL. */
export function useServerTable<Row extends RowData>({
  columns,
  rows,
  sorting,
  getRowId,
}: ServerTableOptions<Row>) {
  const url = useUrlState("sort", "order");
  const { sort, order } = sorting ?? {};
  const current = useMemo(() => (sort ? [{ id: sort, desc: order === "desc" }] : []), [sort, order]);
  const table = useTable({
    features,
    columns,
    data: rows,
    getRowId,
    manualSorting: true,
    enableSorting: sorting !== undefined,
    enableMultiSort: false,
    enableSortingRemoval: false,
    sortDescFirst: false,
    state: { sorting: current },
    onSortingChange(updater) {
      const [next] = functionalUpdate(updater, current);
      url.set({ sort: next.id, order: next.desc ? "desc" : "asc" });
    },
  });
  return { table, pending: url.pending };
}
