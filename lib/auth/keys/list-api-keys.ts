import { getPrisma } from "../../db/client";
import type { ApiKey } from "../../db/generated/client";
import type { ApiKeyInfo } from "../types";

/** Keys in use first, the newest on top. */
export async function listApiKeys(): Promise<ApiKeyInfo[]> {
  const prisma = await getPrisma();
  const keys = await prisma.apiKey.findMany({
    orderBy: [{ revokedAt: { sort: "desc", nulls: "first" } }, { createdAt: "desc" }],
  });
  return keys.map(toKeyInfo);
}

export function toKeyInfo(key: ApiKey): ApiKeyInfo {
  return {
    id: key.id,
    name: key.name,
    role: key.role,
    prefix: key.prefix,
    createdBy: key.createdBy,
    createdAt: key.createdAt.toISOString(),
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
    revokedAt: key.revokedAt?.toISOString() ?? null,
  };
}
