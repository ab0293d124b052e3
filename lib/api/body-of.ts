import { InvalidInputError } from "../errors";

/** The body's bytes. It throws where they end early, since half a file can look like a whole one. */
export async function* bodyOf(request: Request): AsyncGenerator<Uint8Array> {
  const reader = request.body?.getReader();
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => Promise.reject(cutShort()));
    if (done) break;
    size += value.length;
    yield value;
  }
  if (size < Number(request.headers.get("content-length"))) throw cutShort();
}

export function cutShort(): InvalidInputError {
  return new InvalidInputError(
    "body_incomplete",
    "The request ended early, and nothing was stored. Send it again.",
  );
}
