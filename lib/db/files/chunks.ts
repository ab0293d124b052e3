import type pg from "pg";

export const CHUNK_BYTES = 2 ** 20;

export interface Span {
  start: number;
  end: number;
}

export async function listChunks(database: pg.Pool | pg.ClientBase, fileId: string): Promise<Span[]> {
  const { rows } = await database.query<Span>(
    `SELECT "offset"::float8 AS start, ("offset" + octet_length(bytes))::float8 AS end
     FROM csv_file_chunks WHERE file_id = $1 ORDER BY "offset"`,
    [fileId],
  );
  return rows;
}

/** How many bytes are there before the first gap. Chunks overlap when a retry cut the file differently. */
export function bytesWithoutGap(chunks: Span[]): number {
  return chunks.reduce((reached, { start, end }) => (start <= reached ? Math.max(reached, end) : reached), 0);
}
