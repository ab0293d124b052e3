"use server";

import { refresh } from "next/cache";
import { requireImport } from "@/app/_access/guards";
import { runAction } from "@/app/_access/run-action";
import { rereadImport } from "@/lib/importing/reread-import";
import { readOptionsSchema } from "@/lib/reading/read-options";

export async function reread(importId: string, options: unknown) {
  return runAction(async () => {
    const { viewer } = await requireImport(importId);
    await rereadImport(importId, readOptionsSchema.parse(options), viewer);
    refresh();
  });
}
