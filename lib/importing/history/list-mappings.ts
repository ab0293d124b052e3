import { getPrisma } from "../../db/client";
import type { RememberedMapping as MappingRow } from "../../db/generated/client";
import type { Plan } from "../plan";
import type { LookupEntry, RememberedMapping } from "./types";

const NEWEST = 200;

/** A form's most recently confirmed mappings, newest first. With `signature`, that one too however old it is. */
export async function listMappings(formName: string, signature?: string): Promise<RememberedMapping[]> {
  const { rememberedMapping } = await getPrisma();
  const rows = await rememberedMapping.findMany({
    where: { formName },
    orderBy: { confirmedAt: "desc" },
    take: NEWEST,
  });
  if (signature && rows.length === NEWEST && !rows.some((row) => row.signature === signature)) {
    rows.push(...(await rememberedMapping.findMany({ where: { formName, signature } })));
  }
  return rows.map(toMapping);
}

export async function listLookup(formName: string): Promise<LookupEntry[]> {
  const { lookupEntry } = await getPrisma();
  return lookupEntry.findMany({ where: { formName }, orderBy: { header: "asc" } });
}

function toMapping(row: MappingRow): RememberedMapping {
  return { ...row, headers: row.headers as string[], plan: row.plan as Plan };
}
