import { completeFile } from "../../db/files/complete-file";
import { createImport } from "../create-import";
import { findForm } from "../forms/find-form";
import type { Actor } from "../types";
import { findImportOfFile } from "./find-import-of-file";

/** Makes an import of a file whose slices have all arrived. A repeated call, after a lost answer, finds that import. */
export async function finishUpload(fileId: string, formName: string, actor: Actor): Promise<string> {
  const existing = await findImportOfFile(fileId);
  if (existing) return existing;
  const form = await findForm(formName);
  await completeFile(fileId);
  return (await createImport({ fileId, form, actor })).importId;
}
