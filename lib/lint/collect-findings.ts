import { type Finding, FINDINGS, type Level, type LintReport, type Report } from "./types";

/** Counts every finding and keeps the first `maxListed` of each type, so that memory stays flat. */
export function collectFindings(maxListed = 1000) {
  const lists: Record<Level, Finding[]> = { errors: [], warnings: [], info: [] };
  const counts: LintReport["counts"] = {};
  const report: Report = (type, message, row = null, column) => {
    const count = (counts[type] ?? 0) + 1;
    counts[type] = count;
    if (count <= maxListed) lists[FINDINGS[type][0]].push({ type, row, column: column ?? null, message });
  };
  const finish = (lastLine: number, complete: boolean): LintReport => {
    for (const list of Object.values(lists)) list.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    return { valid: lists.errors.length === 0, ...lists, counts, lastLine, complete };
  };
  return { report, finish };
}
