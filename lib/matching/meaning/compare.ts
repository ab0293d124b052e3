import { costOfExtra } from "./cost-of-extra";
import { costOfMissing } from "./cost-of-missing";
import type { Atom, FieldProfile, FormProfile, HeaderProfile, Reading } from "./types";

export interface Comparison {
  score: number;
  header: Reading;
  name: Reading;
  /** The header's word that costs most, when one leaves real doubt. */
  doubt?: Atom;
}

/** One reading of a header, laid against one of a field's names. */
export interface Alignment {
  form: FormProfile;
  field: FieldProfile;
  header: Reading;
  name: Reading;
  asides: Set<string>;
  /** The name's atoms that the header has. */
  found: Atom[];
  /** The header's atoms that stand for them. */
  used: Atom[];
  /** Whether they hold more than the kind of value and the form's subject. */
  specific: boolean;
}

/** From 0 to 1: how well a header's atom stands for a field's. */
export type Likeness = (header: Atom, field: Atom) => number;

const DOUBT = 0.8;
const NEGLIGIBLE = 0.2;

export function listedLikeness(form: FormProfile): Likeness {
  return ({ concept: from }, { concept: to }) =>
    from.id === to.id ? 1 : (form.likeness.get(from.id)?.get(to.id) ?? 0);
}

/** The best fit of any reading of the header to any name of the field. */
export function compare(
  { readings, asides }: HeaderProfile,
  field: FieldProfile,
  form: FormProfile,
  likeness: Likeness,
): Comparison | undefined {
  let best: Comparison | undefined;
  for (const header of readings) {
    for (const name of field.names) {
      if (header.weight * name.weight <= (best?.score ?? NEGLIGIBLE)) break;
      const comparison = compareReadings({ form, field, header, name, asides }, likeness);
      if (comparison && comparison.score > (best?.score ?? NEGLIGIBLE)) best = comparison;
    }
  }
  return best;
}

/** Each concept that only one side has, and each that is only alike, takes its share off the score. */
function compareReadings(
  sides: Omit<Alignment, "found" | "used" | "specific">,
  likeness: Likeness,
): Comparison | undefined {
  const { form, field, header, name, asides } = sides;
  const pairs: { ours: Atom; theirs: Atom; alike: number }[] = [];
  for (const ours of name.atoms) {
    for (const theirs of header.atoms) {
      const alike = likeness(theirs, ours);
      if (alike === 0) continue;
      // The form's subject is in many headers, and is no clue to what a description mentions.
      const stretched = alike < 1 && name.via === "description" && form.subjects.get(theirs.concept.id) === 1;
      if (!stretched) pairs.push({ ours, theirs, alike });
    }
  }
  if (pairs.length === 0) return undefined;

  const found: Atom[] = [];
  const used: Atom[] = [];
  let score = header.weight * name.weight;
  for (const { ours, theirs, alike } of pairs.sort((a, b) => b.alike - a.alike)) {
    if (found.includes(ours) || used.includes(theirs)) continue;
    found.push(ours);
    used.push(theirs);
    // Only alike to what is only described is two steps away.
    score *= name.via === "description" ? alike ** 2 : alike;
  }
  if (found.every(({ concept }) => concept.role === "digits")) return undefined;
  const says = ({ concept }: Atom) =>
    !["head", "mild", "digits"].includes(concept.role) && form.subjects.get(concept.id) !== 1;
  const specific = found.some((atom, at) => says(atom) && used[at].concept.role !== "head");
  const alignment = { form, field, header, name, asides, found, used, specific };
  for (const atom of name.atoms) if (!found.includes(atom)) score *= costOfMissing(atom, alignment);

  const soFar = score;
  let doubt: { atom: Atom; cost: number } | undefined;
  for (const atom of header.atoms) {
    if (used.includes(atom)) continue;
    const cost = costOfExtra(atom, alignment, soFar);
    if (cost < (doubt?.cost ?? DOUBT)) doubt = { atom, cost };
    score *= cost;
  }
  return { score, header, name, doubt: doubt?.atom };
}
