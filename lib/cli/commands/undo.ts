import { Command } from "commander";
import { ConflictError } from "../../errors";
import { COMMAND_LINE_ACTOR } from "../../importing/actor";
import type { UndoCounts } from "../../importing/types";
import { printJson, printLine, printTable } from "../output";

const SHOWN_CONFLICTS = 20;

export function undoCommand(): Command {
  return new Command("undo")
    .description("Remove what an import created and restore what it changed")
    .argument("<id>", "the import")
    .option("--dry-run", "show what it would do, and change nothing")
    .option("--json", "print the counts as JSON")
    .action((importId: string, flags: { dryRun?: boolean; json?: boolean }) =>
      flags.dryRun ? preview(importId, flags.json) : undo(importId, flags.json),
    );
}

async function preview(importId: string, json = false): Promise<void> {
  const { previewUndo } = await import("../../review/undo/preview-undo");
  const { removed, restored, conflicts, reason } = await previewUndo(importId);
  if (reason !== null) throw new ConflictError("undo_impossible", reason);
  if (json) return printJson({ importId, removed, restored, conflicts, dryRun: true });
  await printTable(
    ["To remove", "To restore", "To leave alone"],
    [figures({ removed, restored, conflicts })],
  );
  await printLine("\nNext: run it without --dry-run to undo.");
}

async function undo(importId: string, json = false): Promise<void> {
  const { undoImport } = await import("../../review/undo/undo-import");
  const counts = await undoImport(importId, { actor: COMMAND_LINE_ACTOR });
  if (json) return printJson(counts);
  await printLine(`Undid ${importId}.\n`);
  await printTable(["Removed", "Restored", "Left alone"], [figures(counts)]);
  if (counts.conflicts === 0) return;
  const { listUndoConflicts } = await import("../../review/undo/list-undo-conflicts");
  const { items, total } = await listUndoConflicts(importId, { pageSize: SHOWN_CONFLICTS });
  await printLine();
  await printTable(
    ["Record", "Why it was left alone"],
    items.map(({ record, reason }) => [record, reason]),
  );
  if (total > items.length) await printLine(`\nNext: open /imports/${importId} in the app to see them all.`);
}

function figures({ removed, restored, conflicts }: UndoCounts): string[] {
  return [removed, restored, conflicts].map((count) => count.toLocaleString("en-US"));
}
