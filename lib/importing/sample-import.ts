import { readGrid } from "../reading/read-grid";
import type { GridRow } from "../reading/types";
import { getImport } from "./get-import";
import { openImportFile } from "./open-import";
import { firstRows } from "./rows/first-rows";

/** The file's first lines as they were read, and its first data rows. */
export async function sampleImport(id: string): Promise<{ grid: GridRow[]; rows: string[][] }> {
  const details = await getImport(id);
  const source = await openImportFile(details);
  const grid = await readGrid(source, details.layout, details.readOptions);
  return { grid, rows: (await firstRows(source, details)).map(({ cells }) => cells) };
}
