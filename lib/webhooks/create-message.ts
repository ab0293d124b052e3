import { randomUUID } from "node:crypto";

/** The body is fixed here, so that every attempt sends the same text under the same id. */
export function createMessage(
  type: string,
  timestamp: Date,
  data: object,
): { id: string; type: string; body: string } {
  return { id: `msg_${randomUUID()}`, type, body: JSON.stringify({ type, timestamp, data }) };
}
