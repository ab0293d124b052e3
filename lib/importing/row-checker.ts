import type { Row } from "../forms/types";
import type { OpenImport } from "./open-import";
import { createRowBuilder } from "./rows/row-builder";
import type { RowProblem } from "./types";

export type CheckedRow =
  | { kind: "valid"; row: Row }
  | { kind: "invalid"; problems: RowProblem[] }
  | { kind: "skipped"; reason: string };

export interface RowChecker {
  check(cells: string[], line: number): Promise<CheckedRow>;
}

/** Judges single rows just as the import does, apart from what needs other rows or the database. */
export function createRowChecker({ form, details }: OpenImport): RowChecker {
  const builder = createRowBuilder(form, details);
  return {
    async check(cells, line) {
      const { values, problems, skipped } = await builder.build(cells, line);
      if (skipped !== null) return { kind: "skipped", reason: skipped };
      return problems ? { kind: "invalid", problems } : { kind: "valid", row: builder.toRow(values) };
    },
  };
}
