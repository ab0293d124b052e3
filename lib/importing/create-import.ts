import { deleteFile } from "../db/files/delete-file";
import { getFile } from "../db/files/get-file";
import { openFile } from "../db/files/open-file";
import { ConflictError, SmartCsvError } from "../errors";
import { admitGeneralForm } from "./forms/admit-general-form";
import { insertImport } from "./insert-import";
import { draftMapping, type DraftOptions } from "./mapping/draft-mapping";
import type { ImportDetails } from "./types";

export interface CreateImportOptions extends DraftOptions {
  fileId: string;
  dryRun?: boolean;
}

/** Makes an import of a stored file and matches its headers. A file that is refused is deleted. */
export async function createImport(options: CreateImportOptions): Promise<ImportDetails> {
  const { fileId, form, actor, dryRun } = options;
  const { sha256, ...file } = await getFile(fileId);
  if (!sha256)
    throw new ConflictError("upload_incomplete", "Part of the file has not arrived. Upload it again.");
  try {
    const draft = await draftMapping(await openFile(fileId), options);
    await admitGeneralForm(form, { dryRun });
    return await insertImport({ file: { ...file, sha256 }, form, draft, actor, dryRun });
  } catch (error) {
    if (SmartCsvError.isInstance(error)) await deleteFile(fileId);
    throw error;
  }
}
