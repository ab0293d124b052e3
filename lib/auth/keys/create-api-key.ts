import { randomBytes } from "node:crypto";
import { z } from "zod";
import { getPrisma } from "../../db/client";
import { InvalidInputError } from "../../errors";
import type { Actor } from "../../importing/types";
import { nameSchema, roleSchema } from "../schemas";
import { createToken, hashToken } from "../tokens";
import type { ApiKeyInfo } from "../types";
import { toKeyInfo } from "./list-api-keys";

const PREFIX_LENGTH = 10;

const newKeySchema = z.object({ name: nameSchema, role: roleSchema });

/** The only moment at which the key itself is known: the database keeps its hash. */
export async function createApiKey(wanted: unknown, actor: Actor): Promise<ApiKeyInfo & { key: string }> {
  const parsed = newKeySchema.safeParse(wanted);
  if (!parsed.success) throw new InvalidInputError("invalid_input", parsed.error.issues[0].message);
  const key = `sci_${createToken()}`;
  const data = {
    ...parsed.data,
    id: `key_${randomBytes(8).toString("hex")}`,
    keyHash: hashToken(key),
    prefix: key.slice(0, PREFIX_LENGTH),
    createdBy: actor.name,
  };
  const prisma = await getPrisma();
  return { key, ...toKeyInfo(await prisma.apiKey.create({ data })) };
}
