import type { ColumnMatch } from "../types";
import type { LabelledFile } from "./read-corpus";

export interface Score {
  /** Of the columns that were matched without a person, the share that is right. */
  precision: number;
  /** Of the fields that have a column, the share that was matched without a person. */
  recall: number;
  /** Counts suggestions too. */
  f1: number;
  /** Each proposal that the labels can judge. */
  verdicts: (ColumnMatch & { right: boolean })[];
}

export async function scoreCorpus(
  files: LabelledFile[],
  match: (file: LabelledFile) => Promise<{ columns: ColumnMatch[] }>,
): Promise<Score> {
  const verdicts: Score["verdicts"] = [];
  let wanted = 0;
  for (const file of files) {
    wanted += new Set(file.labels.filter((label) => label && label !== "?")).size;
    for (const column of (await match(file)).columns) {
      const label = file.labels[column.index];
      if (column.field && label !== "?") verdicts.push({ ...column, right: column.field === label });
    }
  }
  const matched = verdicts.filter(({ status }) => status === "matched");
  const rightIn = (some: Score["verdicts"]) => some.filter(({ right }) => right).length;
  return {
    precision: rightIn(matched) / matched.length,
    recall: rightIn(matched) / wanted,
    f1: (2 * rightIn(verdicts)) / (verdicts.length + wanted),
    verdicts,
  };
}
