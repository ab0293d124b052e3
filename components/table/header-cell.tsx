"use client";

import { FlexRender, type Header, type RowData } from "@tanstack/react-table";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { ComponentProps } from "react";
import { cn } from "@/components/ui/cn";
import { Th } from "@/components/ui/table";
import type { Features } from "./columns";

interface HeaderCellProps<Row extends RowData> extends ComponentProps<"th"> {
  header: Header<Features, Row>;
  sortButton?: ComponentProps<"button">;
}

export function HeaderCell<Row extends RowData>({
  header,
  sortButton,
  className,
  ...props
}: HeaderCellProps<Row>) {
  const { column } = header;
  const sorted = column.getIsSorted();
  const Icon = sorted ? { asc: ArrowUp, desc: ArrowDown }[sorted] : ChevronsUpDown;
  return (
    <Th
      aria-sort={sorted ? (sorted === "asc" ? "ascending" : "descending") : undefined}
      className={cn(column.columnDef.meta?.className, className)}
      {...props}
    >
      {column.getCanSort() ? (
        <button
          type="button"
          onClick={column.getToggleSortingHandler()}
          className={cn(
            "inline-flex min-h-6 items-center gap-1 rounded-sm text-left hover:text-foreground",
            sorted && "text-foreground",
          )}
          {...sortButton}
        >
          <FlexRender header={header} />
          <Icon className={cn("size-3 shrink-0", !sorted && "opacity-50")} aria-hidden />
        </button>
      ) : (
        <FlexRender header={header} />
      )}
    </Th>
  );
}
