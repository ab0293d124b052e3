import { getPrisma } from "../db/client";
import { type ImportRecord, loadRecord, loadSummaryRecord, toDetails, toSummary } from "./import-record";
import type { ImportDetails, ImportSummary } from "./types";

export async function getSummary(id: string): Promise<ImportSummary> {
  return toSummary(await loadSummaryRecord(id));
}

export async function getImport(id: string): Promise<ImportDetails> {
  return detailsOf(await loadRecord(id));
}

export async function detailsOf(record: ImportRecord): Promise<ImportDetails> {
  const prisma = await getPrisma();
  const check = await prisma.import.findUnique({ where: { checkForId: record.id }, select: { id: true } });
  return toDetails(record, check?.id ?? null);
}
