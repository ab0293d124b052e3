import { readBytes } from "./byte-source";
import { checkFileSize } from "./check-file-size";
import { checkReadOptions } from "./check-read-options";
import { identifyFile } from "./identify-file";
import { detectTextLayout } from "./text/detect-text-layout";
import type { ByteSource, HeaderFit, Layout, ReadOptions } from "./types";

const HEAD_BYTES = 8192;

/** Works out how a file is to be read. `options` overrule what is detected; `fit` chooses among tables and sheets. */
export async function detectLayout(
  source: ByteSource,
  options: ReadOptions = {},
  fit?: HeaderFit,
): Promise<Layout> {
  checkFileSize(source.size);
  await checkReadOptions(options);
  const head = await readBytes(source, 0, HEAD_BYTES);
  if ((await identifyFile(source, head)) === "text") return detectTextLayout(source, head, options, fit);
  const { detectWorkbookLayout } = await import("./workbook/detect-workbook-layout");
  return detectWorkbookLayout(source, options, fit);
}
