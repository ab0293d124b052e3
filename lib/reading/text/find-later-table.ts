import { filledCount, isTyped } from "../structure/cell-kind";
import { fitsForm } from "../structure/fits-form";
import type { ByteSource, Dialect, HeaderFit } from "../types";
import { type LineOptions, readLines } from "./read-lines";
import { scanText } from "./record-scanner";

const SEARCHED_LENGTH = 2 ** 25;
const MAX_TRIES = 2000;
const GAP = /^[\s,;|"]*$/;

/** The line of a header that fits the form and follows a gap, looked for well beyond the sample. */
export async function findLaterTable(
  source: ByteSource,
  options: LineOptions,
  dialect: Dialect,
  fit: HeaderFit,
): Promise<number | undefined> {
  let line = options.firstLine ?? 1;
  let [length, tries, afterGap] = [0, 0, false];
  for await (const { text } of readLines(source, options)) {
    for (const content of text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/)) {
      if (GAP.test(content)) afterGap = true;
      else if (afterGap) {
        const [{ cells }] = scanText(content, { dialect });
        if (fitsForm(cells, fit) && !cells.some(isTyped)) return line;
        if (++tries > MAX_TRIES) return undefined;
        // A title may stand between the gap and the header.
        afterGap = filledCount(cells) < 2;
      }
      line++;
      if ((length += content.length + 1) > SEARCHED_LENGTH) return undefined;
    }
  }
  return undefined;
}
