import { DndContext, DragOverlay } from "@dnd-kit/core";
import { useId } from "react";
import { Card, CardHeader } from "@/components/ui/card";
import { plural } from "@/components/ui/format";
import { ColumnList } from "./column-list";
import { FieldRow } from "./field-row";
import { useMapping } from "./mapping-context";
import { useColumnDrag } from "./use-column-drag";

export function MappingBoard() {
  const { form, plan } = useMapping();
  const { dnd, held, byKeyboard } = useColumnDrag();
  return (
    <DndContext id={useId()} {...dnd}>
      <div className="flex flex-col gap-4 lg:grid lg:grid-cols-[19rem_minmax(0,1fr)] lg:items-start">
        <ColumnList dragging={held !== null} />
        <Card>
          <CardHeader
            title="The form's fields"
            description="Drag a column onto a field, or pick it from the field's list."
            actions={
              <p className="text-[13px] text-muted-foreground">
                {Object.keys(plan).length} of {plural(form.fields.length, "field")} filled
              </p>
            }
          />
          <ul className="divide-y">
            {form.fields.map((field) => (
              <FieldRow key={field.name} field={field} held={held} />
            ))}
          </ul>
        </Card>
      </div>
      <DragOverlay dropAnimation={null} className="pointer-events-none">
        {held && !byKeyboard && (
          <div className="rounded-lg border border-primary bg-card px-3 py-2 opacity-90 shadow-overlay">
            <p className="truncate font-medium">{held.name}</p>
            <p className="truncate text-xs text-muted-foreground">{held.examples}</p>
          </div>
        )}
      </DragOverlay>
    </DndContext>
  );
}
