import { withTransaction } from "../../db/with-transaction";
import { ConflictError, SmartCsvError } from "../../errors";
import type { Form } from "../../forms/types";
import { LIBRARY_ACTOR } from "../../importing/actor";
import { getSummary } from "../../importing/get-import";
import { loadSummaryRecord } from "../../importing/import-record";
import { enqueue } from "../../importing/queue";
import { LEASE, type Lease, newLease } from "../../importing/run/lease";
import { workToTheEnd } from "../../importing/run/work-to-the-end";
import { addEvent } from "../../importing/timeline";
import type { Actor, UndoCounts } from "../../importing/types";
import { runUndo } from "./run-undo";
import { undoObstacle } from "./undo-obstacle";

export interface UndoOptions {
  actor?: Actor;
  /** Queues the undo for a worker and returns at once. Default: false. */
  async?: boolean;
  /** Needed only for a form with its own `undo` that is not registered. */
  form?: Form;
}

/**
 * Removes what an import created and restores what it changed. A record that has changed since is left alone,
 * as a conflict. Calling it again finishes an interrupted undo, or returns the counts of a finished one.
 */
export async function undoImport(
  importId: string,
  options: UndoOptions = {},
): Promise<{ importId: string } & UndoCounts> {
  const record = await loadSummaryRecord(importId);
  if (record.status !== "undone") {
    const obstacle = undoObstacle(record);
    if (obstacle) throw new ConflictError("undo_impossible", obstacle);
    const lease = options.async ? undefined : newLease(importId, ["undoing"]);
    await beginUndo(importId, options.actor ?? LIBRARY_ACTOR, lease);
    await (lease ? workToTheEnd(lease, (job) => runUndo(job, { form: options.form })) : enqueue(importId));
  }
  const { undo, status, error } = await getSummary(importId);
  if (status === "failed")
    throw new SmartCsvError("undo_failed", `${error} Undo it again to go on from there.`);
  if (status !== "undone" && status !== "undoing") {
    throw new ConflictError(
      "undo_impossible",
      "The import was resumed or erased a moment ago. Look at it again.",
    );
  }
  return { importId, ...undo };
}

function beginUndo(importId: string, actor: Actor, lease: Lease | undefined): Promise<void> {
  return withTransaction(async (client) => {
    const { rowCount } = await client.query(
      `UPDATE csv_imports SET status = 'undoing', progress = 0, error = NULL, attempts = 0,
         undo_started_at = coalesce(undo_started_at, now()), lease_token = $2, lease_expires_at = now() + ${LEASE}
       WHERE id = $1 AND status IN ('completed', 'partial_failure', 'failed', 'cancelled') AND erased_at IS NULL`,
      [importId, lease?.token],
    );
    if (rowCount) await addEvent(client, importId, actor, "undo_started", "Asked to undo the import");
  });
}
