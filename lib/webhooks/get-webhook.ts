import { getPrisma } from "../db/client";
import type { WebhookInfo } from "./types";

const DELIVERIES_SHOWN = 20;

export async function getWebhook(): Promise<WebhookInfo | null> {
  const prisma = await getPrisma();
  const webhook = await prisma.webhookEndpoint.findFirst({
    select: {
      url: true,
      deliveries: {
        select: {
          id: true,
          type: true,
          importId: true,
          status: true,
          attempts: true,
          outcome: true,
          createdAt: true,
        },
        orderBy: { createdAt: "desc" },
        take: DELIVERIES_SHOWN,
      },
    },
  });
  if (!webhook) return null;
  const deliveries = webhook.deliveries.map((entry) => ({
    ...entry,
    createdAt: entry.createdAt.toISOString(),
  }));
  return { url: webhook.url, deliveries };
}
