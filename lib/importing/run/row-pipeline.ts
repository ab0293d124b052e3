import type { ClientBase } from "pg";
import type { ByteSource } from "../../reading/types";
import { ensureGeneralForm } from "../forms/ensure-general-form";
import type { OpenImport } from "../open-import";
import { RepeatGuard } from "../rows/repeat-guard";
import { createRowBuilder, type RowBuilder } from "../rows/row-builder";
import { createWriter } from "../writers/create-writer";
import type { Writer } from "../writers/types";
import { settledParentLines } from "./parent-rows";

/** All that a row passes through, in a run or when it is fixed later. */
export interface RowPipeline extends OpenImport {
  source: ByteSource;
  builder: RowBuilder;
  guard: RepeatGuard;
  writer: Writer;
  settledInParent: Set<number>;
}

export async function createRowPipeline(
  client: ClientBase,
  opened: OpenImport,
  source: ByteSource,
): Promise<RowPipeline> {
  const { form, details } = opened;
  if (!details.dryRun) await ensureGeneralForm(form);
  const builder = createRowBuilder(form, details);
  return {
    ...opened,
    source,
    builder,
    guard: new RepeatGuard(form, builder.fields),
    writer: await createWriter(client, opened, builder),
    settledInParent: await settledParentLines(details),
  };
}
