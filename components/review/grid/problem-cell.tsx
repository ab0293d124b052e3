import { Check } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { fieldTitle } from "../field-title";
import type { ReviewField } from "../review-subject";
import type { ShownRow } from "./shown-row";

export function ProblemCell({ row, fields }: { row: ShownRow; fields: ReviewField[] }) {
  if (row.checking) return <span className="text-muted-foreground">Checking…</span>;
  const by = row.changedBy && <span className="ml-2 text-xs text-muted-foreground">by {row.changedBy}</span>;
  return (
    <div className="space-y-0.5 wrap-anywhere">
      {row.state === "ready" && (
        <p>
          <Badge tone="success">
            <Check aria-hidden /> Fixed
          </Badge>{" "}
          {by}
        </p>
      )}
      {row.state === "imported" && <Badge tone="info">Imported</Badge>}
      {row.state === "dismissed" && (
        <p>
          <Badge>Dismissed</Badge> {by}
        </p>
      )}
      {row.state !== "imported" &&
        row.problems.map(({ field, messages }) => (
          <p key={field} className="line-clamp-3">
            {field && <span className="font-medium">{fieldTitle(fields, field)}: </span>}
            <span className="text-muted-foreground">{messages.join(", ")}</span>
          </p>
        ))}
      {row.kind === "parse" && row.editedCells && (
        <p className="line-clamp-2 font-mono text-xs text-muted-foreground">
          <span className="sr-only">In the file: </span>
          <del>{row.rawLine}</del>
        </p>
      )}
    </div>
  );
}
