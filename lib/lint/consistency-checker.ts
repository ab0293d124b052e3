import { cellKind } from "../reading/structure/cell-kind";
import type { Report } from "./types";

const KINDS = ["numbers", "dates", "text"];
const CONSISTENT_SHARE = 0.9;

/** Finds the columns in which fewer than 90% of the values are of one kind. */
export function consistencyChecker(width: number, report: Report) {
  const counts = Array.from({ length: width }, () => [0, 0, 0]);
  return {
    add(cells: string[]): void {
      cells.slice(0, width).forEach((cell, i) => {
        const kind = /\d/.test(cell) ? cellKind(cell) : cell.trim() && "words";
        if (kind) counts[i][kind === "number" ? 0 : kind === "date" ? 1 : 2]++;
      });
    },
    finish(): void {
      counts.forEach((column, i) => {
        const total = column[0] + column[1] + column[2];
        if (Math.max(...column) >= CONSISTENT_SHARE * total) return;
        const shares = column.flatMap((count, kind) => (count > 0 ? [`${KINDS[kind]} (${count})`] : []));
        report("inconsistent_values", `The column mixes ${shares.join(" and ")}.`, null, i + 1);
      });
    },
  };
}
