import type { ReadOptions } from "../reading/types";
import { getImport } from "./get-import";
import { draftColumns } from "./insert-import";
import { draftMapping } from "./mapping/draft-mapping";
import { alreadyStarted, updateDraft } from "./mapping/update-draft";
import { openImport, openImportFile } from "./open-import";
import { addEvent } from "./timeline";
import type { Actor, ImportDetails } from "./types";

/** Reads the file with other options, and matches its headers anew. */
export async function rereadImport(id: string, read: ReadOptions, actor: Actor): Promise<ImportDetails> {
  const { form, details } = await openImport(id);
  if (details.status !== "mapping_review") throw alreadyStarted();
  const draft = await draftMapping(await openImportFile(details), {
    form,
    actor,
    read,
    choices: details.choices,
  });
  draft.warnings.push(...details.warnings.filter(({ code }) => code === "duplicate_file"));
  await updateDraft(id, draftColumns(draft));
  await addEvent(null, id, actor, "reread", "Changed how the file is read");
  return getImport(id);
}
