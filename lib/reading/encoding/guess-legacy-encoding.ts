import { analyse } from "chardet";
import iconv from "iconv-lite";
import type { Warning } from "../../errors";
import { CODE_PAGES } from "./code-pages";
import { plausibility } from "./plausibility";

const SAMPLE_BYTES = 16_384;
const DETECTOR_WEIGHT = 0.15;
/** chardet names the ISO twin of a Windows code page when no byte tells them apart. */
const TWINS: Record<string, string> = {
  "windows-1252": "iso-8859-1",
  "windows-1250": "iso-8859-2",
  "windows-1253": "iso-8859-7",
  "windows-1254": "iso-8859-9",
  "windows-1255": "iso-8859-8",
};

/**
 * chardet knows running prose. A table has few words, mostly names, and chardet lacks Mac Roman and the DOS
 * code pages, so its confidence is added to a judgement of how much each reading looks like writing.
 */
export function guessLegacyEncoding(lines: Buffer[]): { encoding: string; warnings: Warning[] } {
  const bytes = Buffer.concat(lines).subarray(0, SAMPLE_BYTES);
  const matches = analyse(bytes);
  const readings = CODE_PAGES.map((page) => {
    const text = iconv.decode(bytes, page.name);
    const match = matches.find(({ name }) => [page.name, TWINS[page.name]].includes(name.toLowerCase()));
    const score = plausibility(text, page) + page.prior + (DETECTOR_WEIGHT * (match?.confidence ?? 0)) / 100;
    return { encoding: page.name, text, score };
  });
  const { encoding, text } = readings.reduce((best, reading) =>
    reading.score > best.score ? reading : best,
  );
  const examples = [...new Set(text.match(/[a-z]{0,20}[^\0-\x7f][\p{L}\p{M}]{0,20}/giu))].slice(0, 3);
  const message =
    `The file is not UTF-8. It was read as ${encoding}, which gives "${examples.join('", "')}". ` +
    "If that looks wrong, choose another encoding.";
  return { encoding, warnings: [{ code: "encoding_guessed", message }] };
}
