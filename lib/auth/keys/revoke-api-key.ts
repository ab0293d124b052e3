import { getPrisma } from "../../db/client";
import { ConflictError, NotFoundError } from "../../errors";
import type { ApiKeyInfo } from "../types";
import { toKeyInfo } from "./list-api-keys";

export async function revokeApiKey(idOrName: string): Promise<ApiKeyInfo> {
  const prisma = await getPrisma();
  const keys = await prisma.apiKey.findMany({
    where: { revokedAt: null, OR: [{ id: idOrName }, { name: idOrName }] },
  });
  if (keys.length === 0) {
    throw new NotFoundError(
      "key_not_found",
      `No key in use has the id or name "${idOrName}". Check the list of keys.`,
    );
  }
  if (keys.length > 1) {
    const ids = keys.map((key) => key.id).join(", ");
    throw new ConflictError("key_ambiguous", `Several keys are named "${idOrName}". Give one's id: ${ids}.`);
  }
  return toKeyInfo(
    await prisma.apiKey.update({ where: { id: keys[0].id }, data: { revokedAt: new Date() } }),
  );
}
