import { randomBytes } from "node:crypto";
import { z } from "zod";
import { getPrisma } from "../../db/client";
import type { Actor } from "../../importing/types";
import { nameSchema, roleSchema } from "../schemas";
import { createToken, hashToken } from "../tokens";
import type { ApiKeyInfo } from "../types";
import { toKeyInfo } from "./list-api-keys";

const PREFIX_LENGTH = 10;

const newKeySchema = z.object({ name: nameSchema, role: roleSchema });

/** The only moment at which the key itself is known: the database keeps its hash. */
export async function createApiKey(wanted: unknown, actor: Actor): Promise<ApiKeyInfo & { key: string }> {
  const key = `sci_${createToken()}`;
  const data = {
    ...newKeySchema.parse(wanted),
    id: `key_${randomBytes(8).toString("hex")}`,
    keyHash: hashToken(key),
    prefix: key.slice(0, PREFIX_LENGTH),
    createdBy: actor.name,
  };
  const prisma = await getPrisma();
  return { key, ...toKeyInfo(await prisma.apiKey.create({ data })) };
}
