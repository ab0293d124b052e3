import type { FieldPlan, Plan, Source } from "../plan";
import { columnKeys } from "./column-keys";

/** The steps of a plan for one file, with the column positions of another. Steps that lose a column are dropped. */
export function movePlan(plan: Plan, from: string[], to: string[]): [field: string, step: FieldPlan][] {
  const positions = new Map(columnKeys(to).map((key, index) => [key, index]));
  const moved = columnKeys(from).map((key) => positions.get(key));
  return Object.entries(plan).flatMap(([field, step]) => {
    const source = moveSource(step.source, moved);
    return source ? [[field, { ...step, source }]] : [];
  });
}

function moveSource(source: Source, moved: (number | undefined)[]): Source | undefined {
  if (source.kind === "constant") return source;
  if (source.kind === "join") {
    const columns = source.columns.map((column) => moved[column]);
    return columns.every((column) => column !== undefined) ? { ...source, columns } : undefined;
  }
  const column = moved[source.column];
  return column === undefined ? undefined : { ...source, column };
}
