import type { RawRecord } from "./types";

/** Runs a scan only as far as its first `count` records. */
export async function takeRecords(
  scan: (onRecord: (record: RawRecord) => void) => AsyncIterable<number>,
  count: number,
): Promise<RawRecord[]> {
  const records: RawRecord[] = [];
  const pieces = scan((record) => records.push(record))[Symbol.asyncIterator]();
  while (records.length < count && !(await pieces.next()).done);
  await pieces.return?.();
  return records.slice(0, count);
}
