import { randomUUID } from "node:crypto";
import { InvalidInputError } from "../../errors";
import { getPool } from "../client";
import type { StoredFileInfo } from "./get-file";

const MAX_NAME_LENGTH = 255;

/** Opens an upload: send its bytes with `writeSlice`, then call `completeFile`. */
export async function createFile({
  name,
  size,
  ownerId,
}: Pick<StoredFileInfo, "name" | "size" | "ownerId">): Promise<StoredFileInfo> {
  if (!Number.isSafeInteger(size) || size < 0) {
    throw new InvalidInputError("file_size_invalid", "A file's size must be a whole number of bytes.");
  }
  const storableName = [...name.replace(/[\p{Cc}\p{Cs}]/gu, " ")].slice(0, MAX_NAME_LENGTH).join("");
  const file = { id: randomUUID(), name: storableName, size, sha256: null, ownerId };
  const pool = await getPool();
  await pool.query("INSERT INTO csv_files (id, name, size, owner_id) VALUES ($1, $2, $3, $4)", [
    file.id,
    file.name,
    size,
    ownerId,
  ]);
  return file;
}
