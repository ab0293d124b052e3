import type { ClientBase } from "pg";
import type { Outcome, Row } from "../../forms/types";
import type { PassedOver } from "../../reading/types";
import type { BuiltRow } from "../rows/row-builder";
import type { PlannedUpdate, RowProblem } from "../types";
import type { PendingRows } from "../writers/types";
import { parentLineOf, settleParentRows } from "./parent-rows";
import type { RowPipeline } from "./row-pipeline";
import { storeJournal } from "./store-journal";
import { skipOf } from "./store-skips";

export interface SavedRow {
  line: number;
  row: Row;
  outcome: Outcome;
}

export type Tally = Record<Outcome, number>;

/** Sorts rows into failed, skipped and valid ones, and writes the valid ones. */
export class RowBatch {
  readonly tally: Tally = { created: 0, updated: 0, unchanged: 0, skipped: 0 };
  readonly skips: PassedOver[] = [];
  /** After `write`: the first of the saved rows, as many as `keepRows` asked for. */
  readonly saved: SavedRow[] = [];
  /** After a dry run's `write`. */
  readonly updates: PlannedUpdate[] = [];

  private readonly pipeline: RowPipeline;
  private readonly onFailure: (line: number, cells: string[], problems: RowProblem[]) => void;
  private readonly keepRows: number;
  private readonly pending: PendingRows;
  private readonly lines: number[] = [];
  private readonly parentLines: (number | null)[] = [];
  private readonly rows: Row[] = [];

  constructor(pipeline: RowPipeline, keepRows: number, onFailure: RowBatch["onFailure"]) {
    this.pipeline = pipeline;
    this.keepRows = keepRows;
    this.onFailure = onFailure;
    this.pending = pipeline.writer.newRows();
  }

  skip(line: number, reason: string): void {
    this.skips.push(skipOf(line, reason));
    this.tally.skipped++;
  }

  add(line: number, cells: string[], { values, problems, skipped }: BuiltRow): void {
    const { builder, guard, details, settledInParent } = this.pipeline;
    if (skipped !== null) return this.skip(line, skipped);
    const parentLine = parentLineOf(details, cells);
    // Without an identifier, nothing else would keep a second upload of one download from doubling a row.
    if (parentLine !== null && settledInParent.has(parentLine) && !guard.hasIdentifier(values)) {
      return this.skip(line, "The row has been imported since it was downloaded.");
    }
    const repeat = guard.check(values, line);
    if (repeat && "superseded" in repeat) return this.skip(line, repeat.superseded);
    if (repeat && !problems?.some(({ field }) => field === repeat.field)) {
      problems = [builder.problem(cells, repeat.field, "repeated", [repeat.message]), ...(problems ?? [])];
    }
    if (problems) return this.onFailure(line, cells, problems);

    const refusal = this.pending.add(values, line);
    if (refusal)
      return this.onFailure(line, cells, [
        builder.problem(cells, refusal.field, "refused", [refusal.message]),
      ]);
    this.lines.push(line);
    if (details.parentId !== null) this.parentLines.push(parentLine);
    if (this.rows.length < this.keepRows) this.rows.push(builder.toRow(values));
  }

  /** Writes the records and their undo journal, inside the caller's transaction. */
  async write(client: ClientBase, cellsOf: (line: number) => string[] | Promise<string[]>): Promise<void> {
    const { id, builder, writer, details } = this.pipeline;
    const { lines } = this;
    const { outcomes, refusals, journal, updates } = await this.pending.write(client);
    for (let i = 0; i < outcomes.length; i++) {
      const outcome = outcomes[i];
      if (outcome === "skipped") this.skip(lines[i], writer.skipReason);
      if (outcome === "skipped" || outcome === "refused") continue;
      this.tally[outcome]++;
      if (i < this.rows.length) this.saved.push({ line: lines[i], row: this.rows[i], outcome });
    }
    for (const [i, { field, message }] of [...refusals].sort(([a], [b]) => a - b)) {
      const cells = await cellsOf(lines[i]);
      this.onFailure(lines[i], cells, [builder.problem(cells, field, "refused", [message])]);
    }
    for (const { index, ...update } of updates) this.updates.push({ line: lines[index], ...update });
    if (details.dryRun) return;

    const landed = this.parentLines.filter((_, i) => outcomes[i] !== "refused");
    await storeJournal(client, id, [
      ...journal,
      ...(await settleParentRows(client, details.parentId, landed)),
    ]);
  }
}
