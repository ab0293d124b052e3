import type { OpenImport } from "../../importing/open-import";
import type { FailedRow, SuggestedRow } from "../types";
import { writeField } from "../write-field";
import { createSuggester } from "./create-suggester";

export function suggestForRows(opened: OpenImport, rows: FailedRow[]): SuggestedRow[] {
  const suggest = createSuggester(opened);
  return rows.map((row) => {
    const cells = row.editedCells ?? row.cells;
    if (!cells || row.state !== "open") return { ...row, suggestions: [] };
    const suggestions = row.problems.flatMap((problem) => {
      const text = suggest(problem);
      const fixed = text === null ? null : writeField(opened.details.plan, problem.field, cells, text);
      if (text === null || !fixed) return [];
      const change = fixed.flatMap((cell, column) =>
        cell === cells[column] ? [] : [{ column, text: cell }],
      );
      return [{ field: problem.field, text, change }];
    });
    return { ...row, suggestions };
  });
}
