import { setImmediate as yieldToEvents } from "node:timers/promises";
import { readTable } from "../../reading/read-table";
import type { ByteSource, TableChunk } from "../../reading/types";
import type { ImportDetails } from "../types";
import { isOwnDownload, unguardCells } from "./field-text";

export type FileSettings = Pick<ImportDetails, "layout" | "readOptions">;

/** An import's table. With `only`, the cells of other columns may be empty. */
export async function* readRows(
  source: ByteSource,
  { layout, readOptions }: FileSettings,
  only?: number[],
): AsyncIterable<TableChunk> {
  const guarded = isOwnDownload(layout);
  for await (const chunk of readTable(source, layout, readOptions, { only })) {
    if (guarded) for (const item of chunk.items) if (item.kind === "row") unguardCells(item.cells);
    yield chunk;
    // Lets the database's answers in, so that it works on one batch while the next is read.
    await yieldToEvents();
  }
}
