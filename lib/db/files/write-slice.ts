import { InvalidInputError } from "../../errors";
import { withTransaction } from "../with-transaction";
import { CHUNK_BYTES } from "./chunks";
import { selectFile } from "./get-file";

/** Slices may come in any order, to any instance, and more than once. A completed file never changes. */
export function writeSlice(fileId: string, offset: number, bytes: Uint8Array): Promise<void> {
  return withTransaction(async (client) => {
    const { size, sha256 } = await selectFile(client, fileId, "FOR SHARE");
    if (!Number.isSafeInteger(offset) || offset < 0 || offset + bytes.length > size) {
      throw new InvalidInputError(
        "slice_out_of_range",
        `A part of the upload lies outside the file's ${size} bytes. Upload the file again.`,
      );
    }
    if (sha256 !== null) return;
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      await client.query(
        `INSERT INTO csv_file_chunks AS stored (file_id, "offset", bytes) VALUES ($1, $2, $3)
         ON CONFLICT (file_id, "offset") DO UPDATE SET bytes = excluded.bytes
         WHERE octet_length(excluded.bytes) > octet_length(stored.bytes)`,
        [fileId, offset + start, bytes.subarray(start, start + CHUNK_BYTES)],
      );
    }
  });
}
