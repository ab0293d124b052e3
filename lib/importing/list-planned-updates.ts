import { getPrisma } from "../db/client";
import { paged, type PageOptions } from "./paged";
import type { Paged, PlannedUpdate } from "./types";

/** The stored records that a dry run would change, with their values before and after. */
export async function listPlannedUpdates(
  dryRunId: string,
  options: PageOptions = {},
): Promise<Paged<PlannedUpdate>> {
  const { plannedChange } = await getPrisma();
  const where = { importId: dryRunId };
  return paged(options, plannedChange.count({ where }), async (window) => {
    const rows = await plannedChange.findMany({ where, orderBy: { line: "asc" }, ...window });
    return rows.map(({ line, identifier, changes }) => ({
      line,
      identifier,
      changes: changes as PlannedUpdate["changes"],
    }));
  });
}
