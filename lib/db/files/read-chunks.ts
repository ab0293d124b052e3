import pg from "pg";
import copyStreams from "pg-copy-streams";
import type { Span } from "./chunks";
import { fileGone } from "./get-file";

/** What binary COPY puts around a single value: a signature, a count of fields and a length; then an end mark. */
const COPY_HEAD = 25;
const COPY_TAIL = 2;

/** A stored file's bytes within `range`. One chunk is fetched ahead, and no connection waits for the reader. */
export async function* readChunks(
  fetch: (chunk: Span, part: Span) => Promise<Buffer>,
  chunks: Span[],
  range: Span,
): AsyncGenerator<Uint8Array> {
  let position = range.start;
  let previous: Promise<Buffer> | undefined;
  for (const chunk of chunks) {
    const end = Math.min(chunk.end, range.end);
    if (end <= position) continue;
    const bytes = await previous;
    previous = fetch(chunk, { start: position, end });
    // The reader may stop before it asks for this one.
    previous.catch(() => {});
    position = end;
    if (bytes) yield bytes;
  }
  if (previous) yield await previous;
}

/** Through COPY, because a query would send the bytes as hexadecimal text. */
export async function fetchChunk(
  client: pg.ClientBase,
  fileId: string,
  chunk: Span,
  part: Span,
): Promise<Buffer> {
  const length = part.end - part.start;
  const sql = `COPY (SELECT substring(bytes FROM ${part.start - chunk.start + 1} FOR ${length}) FROM csv_file_chunks
    WHERE file_id = ${pg.escapeLiteral(fileId)} AND "offset" = ${chunk.start}) TO STDOUT (FORMAT binary)`;
  const pieces: Buffer[] = [];
  await new Promise((resolve, reject) => {
    const stream = client.query(copyStreams.to(sql));
    stream
      .on("data", (piece) => pieces.push(piece))
      .on("end", resolve)
      .on("error", reject);
  });
  const copied = Buffer.concat(pieces);
  if (copied.length !== COPY_HEAD + length + COPY_TAIL) throw fileGone();
  return copied.subarray(COPY_HEAD, -COPY_TAIL);
}
