import type { Form } from "../../forms/types";
import { SYSTEM_ACTOR } from "../../importing/actor";
import { getSummary } from "../../importing/get-import";
import { openImport } from "../../importing/open-import";
import { ENDED, RELEASED, updateLeased } from "../../importing/run/lease";
import type { Job } from "../../importing/run/work-under-lease";
import { addEvent } from "../../importing/timeline";
import { counted } from "../../importing/wording";
import { listEntries, revertEntry } from "./revert-entry";

/** Works the journal off backwards. An entry is deleted in the transaction that takes it back, so a rerun goes on. */
export async function runUndo(job: Job, options: { form?: Form; signal?: AbortSignal }): Promise<void> {
  const { client, importId } = job;
  const form = async () => (options.form ??= (await openImport(importId)).form);
  const entries = await listEntries(client, importId);
  const { removed, restored, conflicts } = (await getSummary(importId)).undo;
  let done = removed + restored + conflicts;
  const total = entries.reduce((sum, { rows }) => sum + rows, done);

  for (const { id, rows } of entries) {
    if (options.signal?.aborted) return void (await updateLeased(client, job, RELEASED));
    await client.query("BEGIN");
    const outcome = await revertEntry(client, id, { importId, form, apply: true });
    await client.query(
      "INSERT INTO csv_undo_conflicts (import_id, record, reason) SELECT $1, * FROM unnest($2::text[], $3::text[])",
      [
        importId,
        outcome.conflicts.map(({ record }) => record),
        outcome.conflicts.map(({ reason }) => reason),
      ],
    );
    await client.query("DELETE FROM csv_journal_entries WHERE id = $1", [id]);
    done += rows;
    await updateLeased(
      client,
      job,
      `undo_removed = undo_removed + $3, undo_restored = undo_restored + $4, undo_conflicts = undo_conflicts + $5,
       progress = $6, attempts = 1`,
      [outcome.removed, outcome.restored, outcome.conflicts.length, total === 0 ? 1 : done / total],
    );
    await client.query("COMMIT");
  }

  const { undo } = await getSummary(importId);
  const message = `Undone: ${counted(undo.removed, "record")} removed, ${undo.restored} restored, ${undo.conflicts} left alone`;
  await client.query("BEGIN");
  await updateLeased(client, job, `status = 'undone', progress = 1, ${ENDED}`);
  await addEvent(client, importId, SYSTEM_ACTOR, "undone", message);
  await client.query("COMMIT");
}
