import type { Form, Row } from "../forms/types";
import { readRecordTexts } from "./read-record-texts";
import { recordSource } from "./record-source";
import type { RecordsFilter } from "./records-query";
import { toRecord } from "./to-record";

/** Every stored record of a form, in batches, with flat memory. */
export async function* streamRecords(form: Form, filter: RecordsFilter = {}): AsyncIterable<Row[]> {
  const source = await recordSource(form);
  for await (const batch of readRecordTexts(source, filter)) {
    yield batch.map((texts) => toRecord(source.columns, texts));
  }
}
