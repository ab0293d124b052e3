import { getPrisma } from "../db/client";
import type { PassedOver } from "../reading/types";
import { paged, type PageOptions } from "./paged";
import type { Paged } from "./types";

/** The rows that were skipped, and the lines inside the table that are no rows, such as blank ones. */
export async function listSkippedRows(
  importId: string,
  options: PageOptions = {},
): Promise<Paged<PassedOver>> {
  const { skippedRow } = await getPrisma();
  const where = { importId };
  return paged(options, skippedRow.count({ where }), (window) =>
    skippedRow.findMany({ where, omit: { importId: true }, orderBy: { line: "asc" }, ...window }),
  );
}
