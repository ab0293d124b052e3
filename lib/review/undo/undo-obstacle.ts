import type { ImportRecord } from "../../importing/import-record";

type Facts = Pick<ImportRecord, "status" | "dryRun" | "undoable" | "erasedAt" | "checkpoint" | "formName">;

/** Why an import cannot be undone, or null if it can. */
export function undoObstacle({
  status,
  dryRun,
  undoable,
  erasedAt,
  checkpoint,
  formName,
}: Facts): string | null {
  if (dryRun) return "A dry run saves nothing, so there is nothing to undo.";
  if (status === "undone") return "This import has already been undone.";
  if (status === "pending" || status === "processing")
    return "This import is still running. Cancel it first.";
  if (checkpoint === 0) return "This import has saved nothing, so there is nothing to undo.";
  if (!undoable)
    return `The form "${formName}" saves through its own code and has no \`undo\`, so its imports cannot be undone.`;
  if (erasedAt) return "This import's undo journal has been erased, so it can no longer be undone.";
  return null;
}
