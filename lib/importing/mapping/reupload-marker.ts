import { ERROR_HEADER } from "../../matching/error-header";
import type { Layout } from "../../reading/types";

const MARKER = /\[import ([\w-]{1,64}), line (\d{1,9})\]\s*$/;

/** The failed row that a row of a re-uploaded download stands for. */
export function readMarker({ headers }: Layout, cells: string[]): { importId: string; line: number } | null {
  const found = MARKER.exec(cells[headers.lastIndexOf(ERROR_HEADER)]?.slice(-120) ?? "");
  return found && { importId: found[1], line: Number(found[2]) };
}
