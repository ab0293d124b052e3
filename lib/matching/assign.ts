import { munkres } from "munkres";
import type { Candidate } from "./types";

/** Steep, so that two middling matches never push out a sure one. */
const worthOf = (candidate: Candidate) => Math.round(Math.exp(12 * candidate.confidence) * 1000);

/** The best set of candidates in which no column and no field comes twice. Ties go to the earlier column. */
export function assign<C extends Candidate>(candidates: C[]): C[] {
  const rowOf = positions(candidates.map(({ field }) => field));
  const columnOf = positions(candidates.map(({ index }) => index).sort((a, b) => a - b));
  const grid = Array.from(rowOf, () => new Array<C | undefined>(columnOf.size).fill(undefined));
  for (const candidate of candidates) {
    const row = grid[rowOf.get(candidate.field)!];
    const column = columnOf.get(candidate.index)!;
    if (candidate.confidence > (row[column]?.confidence ?? 0)) row[column] = candidate;
  }
  const costs = grid.map((row) => row.map((cell, column) => (cell ? column - worthOf(cell) : 0)));
  return munkres(costs).flatMap(([row, column]) => grid[row][column] ?? []);
}

function positions<T>(values: T[]): Map<T, number> {
  return new Map([...new Set(values)].map((value, position) => [value, position]));
}
