import { createReadStream } from "node:fs";
import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { InvalidInputError } from "../errors";
import { bufferSource, fileSource } from "./byte-source";
import { checkFileSize } from "./check-file-size";
import type { ByteSource } from "./types";

/** A plain string is a path. */
export type FileInput =
  | string
  | { text: string; name?: string }
  | { bytes: Uint8Array; name?: string }
  | { stream: AsyncIterable<Uint8Array | string>; name?: string }
  | { source: ByteSource; name?: string };

export interface OpenedInput {
  source: ByteSource;
  name: string;
  /** Removes the temporary copy of a stream. */
  dispose(): Promise<void>;
}

const DEFAULT_NAME = "data.csv";
const dispose = async () => {};

export async function toByteSource(input: FileInput): Promise<OpenedInput> {
  if (typeof input === "string") return openPath(input);
  const name = input?.name ?? DEFAULT_NAME;
  if (typeof input === "object" && input !== null) {
    if ("source" in input) return { source: input.source, name, dispose };
    if ("text" in input) return { source: bufferSource(input.text), name, dispose };
    if ("bytes" in input) return { source: bufferSource(input.bytes), name, dispose };
    if ("stream" in input) return spool(input.stream, name);
  }
  throw new InvalidInputError("invalid_input", "Give the file as a path, { text }, { bytes } or { stream }.");
}

async function openPath(path: string): Promise<OpenedInput> {
  if (path.includes("\n")) {
    throw new InvalidInputError(
      "invalid_input",
      "A plain string is a path. Give a file's content as { text }.",
    );
  }
  const name = basename(path);
  // fileSource explains a path that cannot be examined.
  const stats = await stat(path).catch(() => null);
  if (stats?.isFIFO()) return spool(createReadStream(path), name);
  return { source: await fileSource(path), name, dispose };
}

/** Detection and reading each go over the bytes, and a stream gives them only once. */
async function spool(stream: AsyncIterable<Uint8Array | string>, name: string): Promise<OpenedInput> {
  const folder = await mkdtemp(join(tmpdir(), "smart-csv-"));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    const path = join(folder, "input");
    await writeFile(path, withinLimit(stream));
    return { source: await fileSource(path), name, dispose: remove };
  } catch (error) {
    await remove();
    throw error;
  }
}

async function* withinLimit(stream: AsyncIterable<Uint8Array | string>): AsyncIterable<Uint8Array | string> {
  let size = 0;
  for await (const part of stream) {
    size += Buffer.byteLength(part);
    checkFileSize(size);
    yield part;
  }
}
