"use server";

import { refresh } from "next/cache";
import { requireAdmin } from "@/app/_access/guards";
import { runAction, type ActionResult } from "@/app/_access/run-action";
import { removeWebhook, replaceWebhookSecret, saveWebhook } from "@/lib/webhooks/change-webhook";
import { sendTestMessage } from "@/lib/webhooks/send-test-message";
import type { Attempt } from "@/lib/webhooks/types";

export async function saveWebhookAction(url: string): Promise<ActionResult<string | null>> {
  return runAction(async () => {
    await requireAdmin();
    return saveWebhook(url).finally(refresh);
  });
}

export async function replaceSecretAction(): Promise<ActionResult<string>> {
  return runAction(async () => {
    await requireAdmin();
    return replaceWebhookSecret();
  });
}

export async function removeWebhookAction(): Promise<ActionResult> {
  return runAction(async () => {
    await requireAdmin();
    return removeWebhook().finally(refresh);
  });
}

export async function sendTestAction(): Promise<ActionResult<Attempt>> {
  return runAction(async () => {
    await requireAdmin();
    return sendTestMessage().finally(refresh);
  });
}
