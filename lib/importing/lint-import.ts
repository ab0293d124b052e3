import { type LintOptions, lintSource } from "../lint/lint-source";
import type { LintReport } from "../lint/types";
import { getImport } from "./get-import";
import { openImportFile } from "./open-import";

const LISTED_OF_EACH_TYPE = 5;

/** The health of an import's file, as the import reads it. */
export async function lintImport(
  id: string,
  options: Pick<LintOptions, "limitLines" | "signal">,
): Promise<LintReport> {
  const details = await getImport(id);
  const source = await openImportFile(details);
  return lintSource(source, details.layout, {
    ...options,
    read: details.readOptions,
    maxListed: LISTED_OF_EACH_TYPE,
  });
}
