import { useDroppable } from "@dnd-kit/core";
import { X } from "lucide-react";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import type { FieldDefinition } from "@/lib/forms/types";
import { stepOf } from "@/lib/importing/plan";
import { ColumnPicker } from "./column-picker";
import { clearField } from "./edit-plan";
import type { FileColumn } from "./file-columns";
import { FirstProblem } from "./first-problem";
import { focusField } from "./focus-field";
import { useMapping } from "./mapping-context";
import { MatchNotes } from "./match-notes";
import { ShapeDialog } from "./shaping/shape-dialog";

export function FieldRow({ field, held }: { field: FieldDefinition; held: FileColumn | null }) {
  const { plan, setPlan, unsure } = useMapping();
  const { setNodeRef, isOver } = useDroppable({ id: field.name });
  const [shaping, setShaping] = useState(false);
  const step = stepOf(plan, field.name);
  const isUnsure = unsure.includes(field.name);

  function clear() {
    setPlan(clearField(plan, field.name));
    focusField(field.name);
  }

  return (
    <li
      ref={setNodeRef}
      data-field={field.name}
      data-unsure={isUnsure || undefined}
      data-over={isOver || undefined}
      className={cn(
        "grid grid-cols-1 gap-x-5 gap-y-2 px-4 py-3 last:rounded-b-xl max-lg:scroll-mt-44 max-lg:**:scroll-mt-44 sm:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] sm:px-5",
        isUnsure && "bg-warning-soft shadow-[inset_3px_0_var(--warning)]",
        isOver && "bg-primary-soft",
      )}
    >
      <div className="wrap-anywhere">
        <h3 className="flex flex-wrap items-center gap-x-2 font-medium">
          {field.label}
          {field.required && <Badge tone={step ? "neutral" : "danger"}>Required</Badge>}
        </h3>
        <p className="mt-0.5 text-xs text-muted-foreground">{field.description}</p>
      </div>
      <div className="space-y-1.5">
        <div className="flex items-center gap-1">
          <ColumnPicker field={field} incoming={isOver ? held : null} />
          <ShapeDialog field={field} open={shaping} setOpen={setShaping} />
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Clear ${field.label}`}
            title="Leave this field without a column"
            className={cn(!step && "invisible")}
            onClick={clear}
          >
            <X aria-hidden />
          </Button>
        </div>
        <MatchNotes field={field} />
        {step && <FirstProblem field={field} onMapValues={() => setShaping(true)} />}
      </div>
    </li>
  );
}
