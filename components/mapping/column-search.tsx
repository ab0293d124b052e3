import { Command } from "cmdk";
import { Search } from "lucide-react";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { formatCount, formatList, formatPercent } from "@/components/ui/format";
import type { FieldDefinition } from "@/lib/forms/types";
import { stepOf } from "@/lib/importing/plan";
import { wholeColumnOf } from "./edit-plan";
import { confidenceFor } from "./field-matches";
import { searchColumns, type FileColumn } from "./file-columns";
import { useMapping } from "./mapping-context";

const MAX_SHOWN = 100;

/** The field's own column comes first, then the likely ones, the unused ones and the rest. */
export function ColumnSearch({ field, onPick }: { field: FieldDefinition; onPick(column: number): void }) {
  const { columns, plan, usesOf } = useMapping();
  const [search, setSearch] = useState("");
  const own = wholeColumnOf(stepOf(plan, field.name));
  const rankOf = (column: FileColumn) => {
    if (column.index === own) return 2;
    return (confidenceFor(column, field.name) ?? 0) - (usesOf(column.index).length > 0 ? 1 : 0);
  };
  const found = searchColumns(
    columns.toSorted((a, b) => rankOf(b) - rankOf(a)),
    search,
  );

  return (
    <Command label="Search columns" shouldFilter={false} loop>
      <div className="flex items-center gap-2 border-b px-3">
        <Search className="size-4 text-muted-foreground" aria-hidden />
        <Command.Input
          value={search}
          onValueChange={setSearch}
          placeholder="Search by name or value"
          className="h-10 min-w-0 flex-1 text-base outline-none placeholder:text-muted-foreground sm:text-sm"
        />
      </div>
      <Command.List
        label="Columns"
        className="max-h-[min(18rem,calc(var(--radix-popover-content-available-height)-5rem))] overflow-y-auto p-1"
      >
        {found.slice(0, MAX_SHOWN).map((column) => {
          const uses = usesOf(column.index);
          const confidence = confidenceFor(column, field.name);
          return (
            <Command.Item
              key={column.index}
              value={String(column.index)}
              onSelect={() => onPick(column.index)}
              className="flex cursor-pointer items-center gap-2 rounded-lg px-2.5 py-1.5 data-[selected=true]:bg-primary-soft"
            >
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{column.name}</span>
                <span className="block truncate text-xs text-muted-foreground">{column.examples}</span>
              </span>
              {uses.length > 0 && (
                <span className="max-w-32 truncate text-xs text-muted-foreground">
                  Fills {formatList(uses)}
                </span>
              )}
              {confidence !== undefined && <Badge>{formatPercent(confidence)}</Badge>}
            </Command.Item>
          );
        })}
      </Command.List>
      <p role="status" className="px-3.5 pb-2.5 text-[13px] text-muted-foreground empty:hidden">
        {found.length === 0 && "No column matches."}
        {found.length > MAX_SHOWN && `Type to reach the other ${formatCount(found.length - MAX_SHOWN)}.`}
      </p>
    </Command>
  );
}
