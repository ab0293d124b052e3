import { ConflictError } from "../../errors";
import { getPool } from "../client";
import { listChunks, type Span } from "./chunks";
import { getFile } from "./get-file";
import { fetchChunk, readChunks } from "./read-chunks";

export interface OpenedFile {
  size: number;
  read(range?: Partial<Span>): AsyncIterable<Uint8Array>;
}

export async function openFile(fileId: string): Promise<OpenedFile> {
  const { size, sha256 } = await getFile(fileId);
  if (sha256 === null) {
    throw new ConflictError("upload_incomplete", "This file's upload has not finished. Upload it again.");
  }
  const pool = await getPool();
  const chunks = await listChunks(pool, fileId);

  async function fetch(chunk: Span, part: Span): Promise<Buffer> {
    const client = await pool.connect();
    try {
      const bytes = await fetchChunk(client, fileId, chunk, part);
      client.release();
      return bytes;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  return {
    size,
    read: ({ start = 0, end = size } = {}) => readChunks(fetch, chunks, { start: Math.max(0, start), end }),
  };
}
