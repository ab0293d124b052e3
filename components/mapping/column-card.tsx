import { useDraggable } from "@dnd-kit/core";
import { CircleCheck, CircleHelp, GripVertical } from "lucide-react";
import { cn } from "@/components/ui/cn";
import { formatList } from "@/components/ui/format";
import { stepOf } from "@/lib/importing/plan";
import { wholeColumnOf } from "./edit-plan";
import type { FileColumn } from "./file-columns";
import { useMapping } from "./mapping-context";

interface ColumnCardProps {
  column: FileColumn;
  tabStop: boolean;
  onFocus(): void;
}

export function ColumnCard({ column, tabStop, onFocus }: ColumnCardProps) {
  const { plan, unsure, usesOf } = useMapping();
  const uses = usesOf(column.index);
  const isUnsure = unsure.some((field) => wholeColumnOf(stepOf(plan, field)) === column.index);
  const Mark = isUnsure ? CircleHelp : CircleCheck;
  const { setNodeRef, attributes, listeners, isDragging } = useDraggable({ id: String(column.index) });
  return (
    <li className="shrink-0 max-lg:w-44">
      <button
        type="button"
        ref={setNodeRef}
        {...attributes}
        {...listeners}
        tabIndex={tabStop ? 0 : -1}
        data-column={column.index}
        title={uses.length > 0 ? `${column.name} fills ${formatList(uses)}` : column.name}
        onFocus={onFocus}
        className={cn(
          "flex w-full cursor-grab! touch-manipulation items-center gap-1.5 rounded-lg border py-2 pr-2.5 pl-1.5 text-left select-none hover:border-primary",
          uses.length > 0 ? "border-transparent bg-muted" : "border-input bg-card shadow-card",
          isDragging && "border-dashed border-primary bg-primary-soft",
        )}
      >
        <GripVertical className="size-4 shrink-0 text-muted-foreground" aria-hidden />
        <span className="min-w-0 flex-1">
          <span className="block truncate font-medium">{column.name}</span>
          <span className="block truncate text-xs text-muted-foreground">{column.examples}</span>
        </span>
        {uses.length > 0 ? (
          <Mark
            className={cn("size-4 shrink-0", isUnsure ? "text-warning" : "text-success")}
            role="img"
            aria-label={`${isUnsure ? "May fill" : "Fills"} ${formatList(uses)}`}
          />
        ) : (
          <span className="shrink-0 text-xs text-muted-foreground max-lg:sr-only">Unused</span>
        )}
      </button>
    </li>
  );
}
