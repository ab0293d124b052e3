import { getPrisma } from "../db/client";
import { SmartCsvError } from "../errors";
import { logger } from "../logger";
import { postSigned, TIMEOUT_SECONDS } from "./post-signed";
import type { Attempt } from "./types";

/** Sends a pending message once and records what came of it. Null when there is nothing left to send. */
export async function attemptDelivery(id: string, maxAttempts: number): Promise<Attempt | null> {
  const prisma = await getPrisma();
  const where = { id, status: "pending" };
  const delivery = await prisma.webhookDelivery.findFirst({ where, include: { endpoint: true } });
  if (!delivery) return null;
  const { delivered, outcome } = await postSigned(delivery.endpoint, delivery).then(judgeStatus, judgeError);
  const attempts = delivery.attempts + 1;
  const status = delivered ? "delivered" : attempts < maxAttempts ? "pending" : "failed";
  await prisma.webhookDelivery.updateMany({ where, data: { status, attempts, outcome } });
  logger[delivered ? "info" : "warn"]("webhook.attempted", { deliveryId: id, status, attempts });
  return { status, attempts, outcome };
}

function judgeStatus(status: number) {
  const note = status >= 300 && status < 400 ? " Redirects are not followed: give the final address." : "";
  return { delivered: status >= 200 && status < 300, outcome: `Answered ${status}.${note}` };
}

function judgeError(error: NodeJS.ErrnoException) {
  const failure =
    error.name === "AbortError"
      ? `No answer within ${TIMEOUT_SECONDS} seconds.`
      : `Could not connect (${error.code}).`;
  return { delivered: false, outcome: SmartCsvError.isInstance(error) ? error.message : failure };
}
