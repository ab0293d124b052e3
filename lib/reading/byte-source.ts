import { open, stat } from "node:fs/promises";
import { FileRefusedError, messageOf } from "../errors";
import type { ByteSource } from "./types";

const READ_SIZE = 2 ** 20;

export async function fileSource(path: string): Promise<ByteSource> {
  const stats = await stat(path).catch((error) => refuse(path, error));
  if (stats.isDirectory()) {
    throw new FileRefusedError("file_unreadable", `${path} is a folder. Give the path of a file in it.`);
  }
  return {
    size: stats.size,
    async *read({ start = 0, end = stats.size } = {}) {
      const file = await open(path).catch((error) => refuse(path, error));
      try {
        for (let position = start; position < Math.min(end, stats.size);) {
          const buffer = Buffer.allocUnsafe(Math.min(READ_SIZE, Math.min(end, stats.size) - position));
          const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
          if (bytesRead === 0) {
            throw new FileRefusedError(
              "file_changed",
              `${path} got shorter while it was being read. Try again.`,
            );
          }
          position += bytesRead;
          yield buffer.subarray(0, bytesRead);
        }
      } finally {
        await file.close();
      }
    },
  };
}

export function bufferSource(content: Uint8Array | string): ByteSource {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return {
    size: bytes.length,
    async *read({ start = 0, end = bytes.length } = {}) {
      for (let position = start; position < Math.min(end, bytes.length); position += READ_SIZE) {
        yield bytes.subarray(position, Math.min(end, position + READ_SIZE));
      }
    },
  };
}

export async function readBytes(source: ByteSource, start: number, end: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const part of source.read({ start, end: Math.min(end, source.size) })) parts.push(part);
  return Buffer.concat(parts);
}

function refuse(path: string, error: NodeJS.ErrnoException): never {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") {
    throw new FileRefusedError("file_not_found", `There is no file at ${path}. Check the path.`);
  }
  const cause = error.code === "EACCES" ? "this user has no permission to read it" : messageOf(error);
  throw new FileRefusedError("file_unreadable", `${path} cannot be opened: ${cause}.`, { cause: error });
}
