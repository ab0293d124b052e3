import type { HeaderFit } from "../types";
import { isBlank } from "./cell-kind";

/** Whether the cells name the form's fields. A value or two can do so by chance, such as "Active" or "Manager". */
export function fitsForm(cells: string[], fit: HeaderFit | undefined): boolean {
  if (!fit || fit(cells) === 0) return false;
  const filled = cells.filter((cell) => !isBlank(cell));
  const named = new Set(filled.filter((cell) => fit([cell]) > 0)).size;
  return named >= 4 || (named >= 2 && named > filled.length / 2);
}
