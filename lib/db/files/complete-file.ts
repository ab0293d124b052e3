import { createHash } from "node:crypto";
import type pg from "pg";
import { ConflictError } from "../../errors";
import { withTransaction } from "../with-transaction";
import { bytesWithoutGap, listChunks, type Span } from "./chunks";
import { selectFile, type StoredFileInfo } from "./get-file";
import { fetchChunk, readChunks } from "./read-chunks";

/** Checks that every byte has arrived, and seals the file with its SHA-256. Can be repeated. */
export function completeFile(fileId: string): Promise<StoredFileInfo> {
  return withTransaction(async (client) => {
    const file = await selectFile(client, fileId, "FOR UPDATE");
    if (file.sha256 !== null) return file;
    const chunks = await requireEveryByte(client, file);
    const hash = createHash("sha256");
    const fetch = (chunk: Span, part: Span) => fetchChunk(client, fileId, chunk, part);
    for await (const bytes of readChunks(fetch, chunks, { start: 0, end: file.size })) hash.update(bytes);
    return sealFile(client, { ...file, sha256: hash.digest("hex") });
  });
}

export async function requireEveryByte(client: pg.ClientBase, { id, size }: StoredFileInfo): Promise<Span[]> {
  const chunks = await listChunks(client, id);
  const arrived = bytesWithoutGap(chunks);
  if (arrived === size) return chunks;
  throw new ConflictError(
    "upload_incomplete",
    `The upload is incomplete: bytes are missing after the first ${arrived} of ${size}. Upload the file again.`,
  );
}

export async function sealFile(client: pg.ClientBase, file: StoredFileInfo): Promise<StoredFileInfo> {
  await client.query("UPDATE csv_files SET size = $2, sha256 = $3, completed_at = now() WHERE id = $1", [
    file.id,
    file.size,
    file.sha256,
  ]);
  return file;
}
