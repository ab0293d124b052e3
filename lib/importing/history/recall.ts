import type { Form } from "../../forms/types";
import type { Candidate } from "../../matching/types";
import { columnsOf, type FieldPlan } from "../plan";
import { columnKeys, signatureOf } from "./column-keys";
import { movePlan } from "./move-plan";
import type { LookupEntry, Recollection, RememberedMapping } from "./types";

interface RecallInput {
  form: Form;
  headers: string[];
  /** Newest first. */
  mappings: RememberedMapping[];
  lookup: LookupEntry[];
}

/** Two files that share this much of their headers are one export with a column added or dropped. */
const SIMILAR = 0.7;
const CONFIDENCE = { same: 1, similar: 0.95, headerless: 0.7 };

/** Applies the mapping that was confirmed for this export, or for the one most like it, and the stored lookup. */
export function recall({ form, headers, mappings, lookup }: RecallInput): Recollection {
  const signature = signatureOf(headers);
  const same = mappings.find((mapping) => mapping.signature === signature);
  const headerless = headers.every((header) => !header.trim());
  const mapping =
    same ?? (headerless ? undefined : mappings.find((other) => overlap(other.headers, headers) >= SIMILAR));
  const kind = headerless ? "headerless" : same ? "same" : "similar";
  const recalled = mapping ? replay(mapping, kind, form, headers) : NOTHING;

  const promoted = headers.flatMap((header, index): Candidate[] => {
    const entry = lookup.length > 0 && lookup.find((other) => other.signature === signatureOf([header]));
    if (!entry || !form.fields.some(({ name }) => name === entry.field)) return [];
    if (mapping && mapping.confirmedAt > entry.promotedAt && corrects(recalled, index, entry.field))
      return [];
    return [{ index, field: entry.field, confidence: 1, reason: "Listed in the form's stored lookup" }];
  });
  return { ...recalled, promoted };
}

type Replayed = Omit<Recollection, "promoted">;

const NOTHING: Replayed = { remembered: [], closedColumns: [], closedFields: [], plan: {} };

function replay(
  mapping: RememberedMapping,
  kind: keyof typeof CONFIDENCE,
  form: Form,
  headers: string[],
): Replayed {
  const labels = new Map(form.fields.map(({ name, label }) => [name, label]));
  const steps = movePlan(mapping.plan, mapping.headers, headers)
    .filter(([field]) => labels.has(field))
    // A constant, a date order or a decimal mark was said of one export only.
    .filter(([, step]) => kind === "same" || step.source.kind !== "constant")
    .map(([field, step]): [string, FieldPlan] => [field, kind === "same" ? step : withoutAnswers(step)]);

  const remembered = new Map<number, Candidate>();
  const joined = new Map<number, string>();
  for (const [field, { source }] of steps) {
    const [index, ...others] = columnsOf(source);
    for (const other of others) joined.set(other, `Joined into ${labels.get(field)}, as confirmed before`);
    if (index === undefined || remembered.has(index)) continue;
    const reason = `${SHAPING[source.kind]} for ${FILES[kind]}`;
    remembered.set(index, { index, field, confidence: CONFIDENCE[kind], reason });
  }
  const result = { ...NOTHING, remembered: [...remembered.values()], plan: Object.fromEntries(steps) };
  // With no header, nothing but the column count says that this is the same export: a person checks it.
  if (kind === "headerless") return result;

  const newFields = form.fields.some(({ name }) => !mapping.fieldNames.includes(name));
  const used = new Set(Object.values(mapping.plan).flatMap(({ source }) => columnsOf(source)));
  const leftOut = new Set(columnKeys(mapping.headers).filter((_, index) => !used.has(index)));
  const closedColumns = columnKeys(headers).flatMap((key, index) => {
    const ignored = !newFields && leftOut.has(key);
    const reason = joined.get(index) ?? (ignored && `Left out before for ${FILES[kind]}`);
    return reason && !remembered.has(index) ? [{ index, reason }] : [];
  });
  const closedFields = kind === "same" ? mapping.fieldNames : steps.map(([field]) => field);
  return { ...result, closedColumns, closedFields };
}

const SHAPING = {
  column: "Confirmed before",
  split: "Split as before",
  join: "Joined as before",
  constant: "",
};
const FILES = {
  same: "a file with these headers",
  similar: "a file with nearly these headers",
  headerless: "a file with no header and as many columns",
};

function withoutAnswers({ source, values }: FieldPlan): FieldPlan {
  return values ? { source, values } : { source };
}

/** Whether the person gave the column or the field another use than the lookup does. */
function corrects({ remembered, closedColumns, plan }: Replayed, index: number, field: string): boolean {
  if (Object.hasOwn(plan, field)) {
    const { source } = plan[field];
    return source.kind !== "column" || source.column !== index;
  }
  return [...remembered, ...closedColumns].some((column) => column.index === index);
}

function overlap(a: string[], b: string[]): number {
  const named = (headers: string[]) => columnKeys(headers.filter((header) => header.trim()));
  const [ours, theirs] = [new Set(named(a)), named(b)];
  const shared = theirs.filter((key) => ours.has(key)).length;
  return shared / (ours.size + theirs.length - shared);
}
