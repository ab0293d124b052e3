import type { ByteSource, DataRow } from "../../reading/types";
import { type FileSettings, readRows } from "./read-rows";

export const PREVIEW_ROWS = 20;

export async function firstRows(source: ByteSource, file: FileSettings): Promise<DataRow[]> {
  const rows: DataRow[] = [];
  for await (const { items } of readRows(source, file)) {
    for (const item of items) {
      if (item.kind === "row" && !item.totals && rows.push(item) === PREVIEW_ROWS) return rows;
    }
  }
  return rows;
}
