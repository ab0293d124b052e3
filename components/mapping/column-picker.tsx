import { ChevronsUpDown } from "lucide-react";
import { useState } from "react";
import { cn } from "@/components/ui/cn";
import { Popover, PopoverContent, PopoverTrigger } from "@/components/ui/popover";
import type { FieldDefinition } from "@/lib/forms/types";
import { applySource } from "@/lib/importing/apply-source";
import { stepOf } from "@/lib/importing/plan";
import { ColumnSearch } from "./column-search";
import { describeSource } from "./describe-source";
import { assignColumn } from "./edit-plan";
import { examplesOf, type FileColumn } from "./file-columns";
import { useMapping } from "./mapping-context";

interface ColumnPickerProps {
  field: FieldDefinition;
  /** The column that is being dragged over the field. */
  incoming: FileColumn | null;
}

export function ColumnPicker({ field, incoming }: ColumnPickerProps) {
  const { columns, rows, plan, setPlan } = useMapping();
  const [open, setOpen] = useState(false);
  const source = incoming
    ? { kind: "column" as const, column: incoming.index }
    : stepOf(plan, field.name)?.source;

  function pick(column: number) {
    setPlan(assignColumn(plan, field.name, column));
    setOpen(false);
  }

  return (
    <Popover open={open} onOpenChange={setOpen}>
      <PopoverTrigger
        data-picker
        className={cn(
          "mr-1 flex h-9 min-w-0 flex-1 items-center gap-2.5 rounded-lg border border-input px-3 text-left hover:border-primary",
          source ? "bg-card shadow-card" : "border-dashed text-muted-foreground",
          !source && field.required && "border-danger",
          incoming && "border-primary ring-2 ring-primary",
        )}
      >
        <span className="sr-only">Column for {field.label}: </span>
        <span className={cn("truncate", source && "font-medium")}>
          {source ? describeSource(source, columns) : "Choose a column"}
        </span>
        <span className="w-0 flex-1 truncate text-xs text-muted-foreground" aria-hidden>
          {source &&
            source.kind !== "constant" &&
            examplesOf(rows.map((cells) => applySource(source, cells)))}
        </span>
        <ChevronsUpDown className="size-4 shrink-0 text-muted-foreground" aria-hidden />
      </PopoverTrigger>
      <PopoverContent
        aria-label={`Columns for ${field.label}`}
        className="w-(--radix-popover-trigger-width) min-w-80 p-0"
      >
        <ColumnSearch field={field} onPick={pick} />
      </PopoverContent>
    </Popover>
  );
}
