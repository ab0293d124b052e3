import { profileForm } from "../meaning/profile-form";
import { profileHeaders } from "../meaning/profile-headers";
import type { Candidate, StrategyInput } from "../types";
import { shareOf } from "../values/shapes";

const PLAUSIBLE = 0.55;
const CONFIDENCE = { withHeader: 0.84, alone: 0.7 };

/** A form that cannot do without its one date, and a file with one column of dates, belong together. */
export function pairOnlyDate(candidates: Candidate[], input: StrategyInput): Candidate[] {
  const { form, columns, remaining, openFields } = input;
  const [field, otherField] = form.fields.filter(({ type }) => type === "date" || type === "datetime");
  const [column, otherColumn] = columns.filter(({ samples }) => shareOf("plainDate", samples) === 1);
  if (!field?.required || otherField || otherColumn || !column?.header.trim()) return candidates;
  if (!openFields.includes(field) || !remaining.includes(column)) return candidates;

  const best = (fits: (candidate: Candidate) => boolean) =>
    Math.max(0, ...candidates.filter(fits).map(({ confidence }) => confidence));
  const own = best((candidate) => candidate.field === field.name && candidate.index === column.index);
  const rival = best((candidate) => (candidate.field === field.name) !== (candidate.index === column.index));
  const [reading] = profileHeaders(columns, profileForm(form))[column.index].readings;
  const qualified = reading?.atoms.some(({ concept }) => concept.qualifies);
  const confidence = own >= PLAUSIBLE && !qualified ? CONFIDENCE.withHeader : CONFIDENCE.alone;
  if (Math.max(own, rival) >= confidence) return candidates;
  const reason = `${field.label} is required, and this is the file's only column of dates`;
  return [
    ...candidates.filter((candidate) => candidate.field !== field.name || candidate.index !== column.index),
    { index: column.index, field: field.name, confidence, reason },
  ];
}
