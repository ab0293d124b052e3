import { checkUploadSize, withUploadSlot } from "../auth/upload-limits";
import type { Viewer } from "../auth/types";
import { bodyOf } from "./body-of";
import { readMultipartFile } from "./read-multipart-file";

export interface IncomingFile {
  name: string | undefined;
  content: AsyncIterable<Uint8Array>;
}

/** Streams a request's file, its whole body or its one multipart part, to `consume` within the viewer's limits. */
export function receiveFile<T>(
  request: Request,
  viewer: Viewer,
  consume: (file: IncomingFile) => Promise<T>,
): Promise<T> {
  const contentType = request.headers.get("content-type") ?? "";
  return withUploadSlot(viewer, async () => {
    checkUploadSize(Number(request.headers.get("content-length")) || 0);
    const content = withinLimit(bodyOf(request));
    const isMultipart = /^multipart\/form-data/i.test(contentType);
    return consume(
      isMultipart ? await readMultipartFile(content, contentType) : { name: undefined, content },
    );
  });
}

/** A chunked request does not say its size beforehand. */
async function* withinLimit(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkUploadSize(size);
    yield chunk;
  }
}
