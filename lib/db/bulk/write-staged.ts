import type { ClientBase } from "pg";
import { applySteps, type Step } from "./apply-steps";
import { copyOut } from "./copy";
import { numberLines } from "./copy-buffer";
import type { DatabaseProblem } from "./database-errors";
import { type Comparison, decideRows } from "./decide-rows";
import { describeRefusal } from "./describe-refusal";
import { isSelfReferencing, type Table } from "./describe-table";
import { journalShape } from "./journal-shape";
import type { EncodedRows, RowEncoding } from "./row-encoding";
import { intArray, PREFER_INDEXES } from "./sql";
import { stageRows } from "./stage-rows";
import type { StagedSql } from "./staged-sql";
import type { BulkChange, BulkOutcome, BulkReport, JournalImages, Refusal, Target } from "./types";

export interface StagedOptions {
  /** False stops after the comparison. */
  apply: boolean;
  listChanges: boolean;
}

/** Copies rows into a scratch table, compares them with what is stored, and writes those that differ. */
export async function writeStaged(
  client: ClientBase,
  encoding: RowEncoding,
  sql: StagedSql,
  rows: EncodedRows,
  options: StagedOptions,
): Promise<BulkReport> {
  const { target, names } = encoding;
  await client.query(`${sql.indexed ? PREFER_INDEXES : ""} ${sql.stage.resetSql}`);
  const refusals = new Map<number, Refusal>();
  for (const [n, problem] of await stageRows(
    client,
    sql.stage.name,
    numberLines(rows.lines.bytes(), rows.count),
  )) {
    const column = names[Number(/ c(\d+)\b/.exec(problem.where ?? "")?.[1])];
    refusals.set(n, describeRefusal(target.table, { code: problem.code, message: problem.message, column }));
  }

  const comparison =
    target.identifier.length > 0
      ? (await client.query<Comparison>(sql.compare)).rows[0]
      : { changed: [], same: [] };
  const outcomes = decideRows(encoding, rows, comparison, refusals);
  const steps = outcomes.flatMap((outcome, n) =>
    outcome === "created" || outcome === "updated" ? [{ n, statement: outcome === "created" ? 0 : 1 }] : [],
  );
  const updates = steps.filter(({ statement }) => statement === 1).map(({ n }) => n);
  const changes =
    options.listChanges && updates.length > 0
      ? (await client.query<BulkChange>(sql.listChanges(`s.n = ANY (${intArray(updates)})`))).rows
      : [];
  if (!options.apply || steps.length === 0) return { outcomes, refusals, changes, journal: [] };

  await client.query(sql.created.resetSql + sql.updated.resetSql);
  for (const [n, problem] of await applyUntilSettled(client, target.table, sql, steps)) {
    outcomes[n] = "refused";
    refusals.set(n, describeRefusal(target.table, problem));
  }
  return {
    outcomes,
    refusals,
    changes: changes.filter(({ index }) => outcomes[index] === "updated"),
    journal: await readJournal(client, target, sql, outcomes),
  };
}

/** In a table that refers to itself, a row may need one that comes later in the batch. */
async function applyUntilSettled(client: ClientBase, table: Table, sql: StagedSql, steps: Step[]) {
  const problems: Map<number, DatabaseProblem> = await applySteps(
    client,
    sql.stage.name,
    sql.statements,
    steps,
  );
  const waiting = steps.filter(({ n }) => problems.get(n)?.code === "23503");
  if (!isSelfReferencing(table) || waiting.length === 0 || problems.size === steps.length) return problems;
  for (const { n } of waiting) problems.delete(n);
  for (const [n, problem] of await applyUntilSettled(client, table, sql, waiting)) problems.set(n, problem);
  return problems;
}

async function readJournal(client: ClientBase, target: Target, sql: StagedSql, outcomes: BulkOutcome[]) {
  // Undo goes backwards. An update may point at a new record; a new record may hold a value that an update freed.
  const kinds: JournalImages["kind"][] = isSelfReferencing(target.table)
    ? ["created", "updated"]
    : ["updated", "created"];
  const journal: JournalImages[] = [];
  for (const kind of kinds) {
    const rows = outcomes.filter((outcome) => outcome === kind).length;
    if (rows === 0) continue;
    const { name, columns, before } = sql[kind];
    const list = [...columns, ...before].map((_, i) => `c${i}`).join(", ");
    const images = await copyOut(client, `SELECT ${list} FROM ${name}`);
    journal.push({ kind, rows, images, shape: journalShape(target, columns, before) });
  }
  return journal;
}
