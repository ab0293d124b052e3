import { getPrisma } from "../../db/client";
import { NotFoundError } from "../../errors";

/** Forgets a remembered mapping, or one entry of a stored lookup. Past imports keep their own mapping. */
export async function forgetMapping(id: string): Promise<void> {
  const { rememberedMapping, lookupEntry } = await getPrisma();
  const removed = await Promise.all([
    rememberedMapping.deleteMany({ where: { id } }),
    lookupEntry.deleteMany({ where: { id } }),
  ]);
  if (removed.every(({ count }) => count === 0)) {
    throw new NotFoundError(
      "mapping_not_found",
      "That mapping is not remembered. It may be forgotten already: list the mappings again.",
    );
  }
}
