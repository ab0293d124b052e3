import { buffer } from "node:stream/consumers";
import type { ClientBase } from "pg";
import copyStreams from "pg-copy-streams";

/** `destination` is a table and its column list, as SQL. */
export function copyIn(client: ClientBase, destination: string, lines: Buffer): Promise<void> {
  if (lines.length === 0) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const stream = client.query(copyStreams.from(`COPY ${destination} FROM STDIN`));
    stream.on("error", reject).on("finish", resolve).end(lines);
  });
}

export function copyOut(client: ClientBase, query: string): Promise<Buffer> {
  return buffer(client.query(copyStreams.to(`COPY (${query}) TO STDOUT`)));
}
