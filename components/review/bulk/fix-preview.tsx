import { ArrowRight } from "lucide-react";
import type { ActionResult } from "@/components/ui/call-action";
import { formatCount, plural } from "@/components/ui/format";
import { Spinner } from "@/components/ui/spinner";
import { describeProblem } from "@/lib/review/describe-problem";
import type { BulkFixOutcome } from "@/lib/review/types";

interface FixPreviewProps {
  /** Whether enough has been typed to work one out. */
  complete: boolean;
  preview: ActionResult<BulkFixOutcome> | null;
}

export function FixPreview({ complete, preview }: FixPreviewProps) {
  return (
    <div role="status" aria-label="Preview" className="min-h-28 rounded-lg border bg-muted/60 p-3">
      {!complete && <p className="text-muted-foreground">Fill this in to see how many rows it mends.</p>}
      {complete && !preview && (
        <p className="flex items-center gap-2 text-muted-foreground">
          <Spinner /> Trying it on every failed row…
        </p>
      )}
      {preview &&
        (preview.ok ? <Outcome {...preview.data} /> : <p className="text-danger">{preview.error}</p>)}
    </div>
  );
}

function Outcome({ changed, mended, broken, examples }: BulkFixOutcome) {
  if (changed === 0) return <p className="font-medium">This changes no row.</p>;
  return (
    <>
      <p className="font-medium">
        Changes {plural(changed, "row")} and mends {formatCount(mended)}.
      </p>
      {broken > 0 && (
        <p className="font-medium text-danger">It breaks {plural(broken, "row")} that you had fixed.</p>
      )}
      <ul className="mt-2 space-y-1 text-[13px]">
        {examples.map(({ line, before, after, problems }) => (
          <li key={line} className="flex flex-wrap items-center gap-x-2">
            <span className="min-w-14 text-muted-foreground tabular-nums">Line {line}</span>
            <del className="max-w-40 truncate text-muted-foreground">{before || <i>empty</i>}</del>
            <ArrowRight role="img" aria-label="becomes" className="size-3.5 text-muted-foreground" />
            <span className="max-w-48 truncate font-medium">{after || <i>empty</i>}</span>
            {problems.length > 0 && (
              <span className="basis-full truncate pl-16 text-xs text-danger">
                Still fails. {describeProblem(problems[0])}
              </span>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
