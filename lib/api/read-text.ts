import { LimitError } from "../errors";
import { bodyOf } from "./body-of";

const MAX_BODY_BYTES = 1024 * 1024;

/** Unlike `request.text()`, this stops reading at a limit. */
export async function readText(request: Request): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bodyOf(request)) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES)
      throw new LimitError("body_too_large", "This request's body can be at most 1 MB.");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
