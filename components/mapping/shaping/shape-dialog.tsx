import { SlidersHorizontal } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogContent, DialogTrigger } from "@/components/ui/dialog";
import { choicesOf } from "@/lib/exporting/choices-of";
import type { FieldDefinition } from "@/lib/forms/types";
import { useMapping } from "../mapping-context";
import { ShapeForm } from "./shape-form";

interface ShapeDialogProps {
  field: FieldDefinition;
  open: boolean;
  setOpen(open: boolean): void;
}

export function ShapeDialog({ field, open, setOpen }: ShapeDialogProps) {
  const { setPlan } = useMapping();
  const hint = `Split, join or use a constant${choicesOf(field) ? ", and map values" : ""}`;
  return (
    <Dialog open={open} onOpenChange={setOpen}>
      <DialogTrigger asChild>
        <Button variant="ghost" size="sm" aria-label={`Shape ${field.label}`} title={hint}>
          <SlidersHorizontal aria-hidden />
          <span className="max-xl:hidden">Shape</span>
        </Button>
      </DialogTrigger>
      <DialogContent
        title={`Shape ${field.label}`}
        description={field.description}
        className="mt-[6vh] max-w-xl self-start"
      >
        <ShapeForm
          field={field}
          onApply={(plan) => {
            setPlan(plan);
            setOpen(false);
          }}
        />
      </DialogContent>
    </Dialog>
  );
}
