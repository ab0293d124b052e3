import { deleteFile } from "../../db/files/delete-file";
import { findImportOfFile } from "./find-import-of-file";

/** Deletes what has arrived of a file, unless it has become an import's. */
export async function abandonUpload(fileId: string): Promise<void> {
  if (!(await findImportOfFile(fileId))) await deleteFile(fileId);
}
