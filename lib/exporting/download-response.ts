import type { ExportOptions } from "./export-options";

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};
const MAX_NAME_LENGTH = 120;

/** Waits for the first chunk, so that an export that cannot start is an error and not a broken download. */
export async function downloadResponse(
  chunks: AsyncIterable<Uint8Array>,
  baseName: string,
  { format = "csv" }: ExportOptions = {},
): Promise<Response> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first = await iterator.next();
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => forward(first, controller),
    pull: async (controller) => forward(await iterator.next(), controller),
    cancel: async () => void (await iterator.return?.()),
  });
  return new Response(body, {
    headers: {
      "Content-Type": CONTENT_TYPES[format],
      "Content-Disposition": attachment(baseName, format),
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}

function forward(next: IteratorResult<Uint8Array>, controller: ReadableStreamDefaultController): void {
  if (next.done) controller.close();
  else controller.enqueue(next.value);
}

function attachment(baseName: string, extension: string): string {
  const letters = [...baseName.replace(/[\p{C}"'*()/\\:<>?|%;]/gu, "_")];
  const name = `${letters.slice(0, MAX_NAME_LENGTH).join("") || "export"}.${extension}`;
  return `attachment; filename="${name.replace(/[^ -~]/gu, "_")}"; filename*=UTF-8''${encodeURIComponent(name)}`;
}
