import { FileRefusedError } from "../errors";
import { formatBytes, MAX_FILE_BYTES } from "./limits";

export function checkFileSize(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new FileRefusedError(
    "file_too_large",
    `The file is larger than the limit of ${formatBytes(MAX_FILE_BYTES)}. Split it and import the parts one by one.`,
  );
}
