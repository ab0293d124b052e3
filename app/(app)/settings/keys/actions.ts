"use server";

import { refresh } from "next/cache";
import { requireAdmin } from "@/app/_access/guards";
import { runAction, type ActionResult } from "@/app/_access/run-action";
import { createApiKey } from "@/lib/auth/keys/create-api-key";
import { revokeApiKey } from "@/lib/auth/keys/revoke-api-key";
import { idSchema } from "@/lib/auth/schemas";

export async function createKeyAction(wanted: unknown): Promise<ActionResult<string>> {
  return runAction(async () => {
    const viewer = await requireAdmin();
    const { key } = await createApiKey(wanted, viewer);
    refresh();
    return key;
  });
}

export async function revokeKeyAction(id: string): Promise<ActionResult> {
  return runAction(async () => {
    await requireAdmin();
    await revokeApiKey(idSchema.parse(id));
    refresh();
  });
}
