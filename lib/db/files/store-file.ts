import { createHash } from "node:crypto";
import { LimitError } from "../../errors";
import { getPool } from "../client";
import { withTransaction } from "../with-transaction";
import { CHUNK_BYTES } from "./chunks";
import { requireEveryByte, sealFile } from "./complete-file";
import { createFile } from "./create-file";
import { deleteFile } from "./delete-file";
import type { StoredFileInfo } from "./get-file";

const WRITES_IN_FLIGHT = 2;

// A chunk need not wait for the disk: sealing the file does, after counting the bytes.
const INSERT_CHUNK = `INSERT INTO csv_file_chunks (file_id, "offset", bytes)
  SELECT $1, $2, $3 FROM set_config('synchronous_commit', 'off', true)`;

export interface NewFile {
  name: string;
  ownerId: string | null;
  content: AsyncIterable<Uint8Array>;
  /** Default: no limit. */
  maxBytes?: number;
}

/** Stores the whole stream or nothing. Holds no connection while it waits for a slow sender. */
export async function storeFile({
  name,
  ownerId,
  content,
  maxBytes = Infinity,
}: NewFile): Promise<StoredFileInfo> {
  const pool = await getPool();
  const file = await createFile({ name, size: 0, ownerId });
  const hash = createHash("sha256");
  const writes: Promise<unknown>[] = [];
  try {
    for await (const chunk of inChunks(content)) {
      if (file.size + chunk.length > maxBytes) throw tooLarge(maxBytes);
      if (writes.length === WRITES_IN_FLIGHT) await writes.shift();
      const write = pool.query(INSERT_CHUNK, [file.id, file.size, chunk]);
      // It may fail before its turn to be awaited.
      write.catch(() => {});
      writes.push(write);
      hash.update(chunk);
      file.size += chunk.length;
    }
    await Promise.all(writes);
    return await withTransaction(async (client) => {
      await requireEveryByte(client, file);
      return sealFile(client, { ...file, sha256: hash.digest("hex") });
    });
  } catch (error) {
    await Promise.allSettled(writes);
    // Should this fail too, retention removes the file as an abandoned upload.
    await deleteFile(file.id).catch(() => {});
    throw error;
  }
}

async function* inChunks(content: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for await (let bytes of content) {
    while (bytes.length > 0) {
      const part = bytes.subarray(0, CHUNK_BYTES - filled);
      chunk.set(part, filled);
      filled += part.length;
      bytes = bytes.subarray(part.length);
      if (filled < CHUNK_BYTES) continue;
      yield chunk;
      chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

function tooLarge(maxBytes: number): LimitError {
  const limit = maxBytes < 2 ** 20 ? `${maxBytes} bytes` : `${Math.round(maxBytes / 2 ** 20)} MB`;
  return new LimitError(
    "file_too_large",
    `The file is larger than the limit of ${limit}. Split it into smaller files.`,
  );
}
