import { createHash, randomBytes } from "node:crypto";

export function createToken(): string {
  return randomBytes(32).toString("base64url");
}

/** A token holds 256 random bits, so a fast hash is enough to keep it safe at rest. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
