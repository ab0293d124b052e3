import { CircleAlert } from "lucide-react";
import { choicesOf } from "@/lib/exporting/choices-of";
import type { FieldDefinition } from "@/lib/forms/types";
import { useMapping } from "./mapping-context";

/** What the preview finds wrong with a field, said where its column is chosen. */
export function FirstProblem({ field, onMapValues }: { field: FieldDefinition; onMapValues(): void }) {
  const { rows } = useMapping().preview;
  const problems = rows.flatMap((row) => row.problems.filter((problem) => problem.field === field.name));
  if (problems.length === 0) return null;
  const [{ value, messages }] = problems;
  const subject = value?.trim() ? `“${value.slice(0, 60)}”` : field.label;
  return (
    <div className="flex gap-1.5 text-xs wrap-anywhere text-danger">
      <CircleAlert className="mt-px size-3.5 shrink-0" aria-hidden />
      <p>
        {rows.length > 1 && `${problems.length} of the first ${rows.length} rows: `}
        {subject} {messages[0]}
        {choicesOf(field) && (
          <button type="button" className="link ml-2" onClick={onMapValues}>
            Map the values
          </button>
        )}
      </p>
    </div>
  );
}
