import type { Alignment } from "./compare";
import type { Atom } from "./types";

/** The share of the confidence that is left when a header has a word that the field's name lacks. */
const LEFT = {
  subject: 0.99,
  harmless: 0.97,
  mentioned: 0.95,
  mild: 0.94,
  aside: 0.93,
  kinOfSubject: 0.93,
  year: 0.88,
  initials: 0.8,
  mentionedOnly: 0.72,
  doubtful: 0.72,
  unknown: 0.62,
  onTopOfDoubt: 0.58,
  narrows: 0.52,
  repeat: 0.5,
  changesMeaning: 0.3,
};

/** "Work email" is an email, "Manager email" is someone else's, and "Email consent" is no email at all. */
export function costOfExtra(extra: Atom, alignment: Alignment, unsure: boolean): number {
  const { concept, word } = extra;
  const { form, field, header, found, used, specific, asides } = alignment;
  const { id, role, opposite } = concept;
  const says = (other: string) => field.core.has(other) || field.mentions.has(other);
  if (opposite && says(opposite) && !says(id)) return LEFT.changesMeaning;
  if (role === "digits")
    return Number(id) <= 1 ? LEFT.subject : /^(19|20)\d\d$/.test(id) ? LEFT.year : LEFT.repeat;
  if (form.subjects.get(id) === 1 || field.core.has(id)) return LEFT.subject;

  const tagged = (tags: string[]) => tags.some((tag) => field.tags.has(tag));
  const isUnit = id.endsWith("_unit") && asides.has(word);
  if (isUnit || tagged(concept.harmlessBeside)) return LEFT.harmless;
  // "Mobile phone" and "Payee/Payer" name the field twice.
  const synonym = Math.max(...found.map((atom) => form.likeness.get(id)?.get(atom.concept.id) ?? 0));
  if (synonym > 0.85) return Math.max(synonym, LEFT.mentioned);

  const namesAnotherField = form.usage.has(id) && role !== "head" && role !== "mild";
  const isAbout = found.some((atom) => atom.concept.tags.includes("person"));
  if (isMentioned(id, alignment) && (!namesAnotherField || (isAbout && role === "plain" && specific))) {
    // "The identifier your company uses" does not make "Company ID" the employee's.
    return specific || role !== "thing" ? LEFT.mentioned : LEFT.mentionedOnly;
  }
  if (form.subjects.has(id) && !namesAnotherField) return LEFT.kinOfSubject;
  if (role === "mild") return unsure ? LEFT.onTopOfDoubt : LEFT.mild;
  if (asides.has(word) && (role === "unknown" || (role === "thing" && !namesAnotherField && specific)))
    return LEFT.aside;
  if (tagged(concept.doubtfulBeside)) {
    const named = role === "thing" && specific && header.atoms.some((atom) => atom.concept.id === "name");
    return named ? LEFT.aside : unsure ? LEFT.onTopOfDoubt : LEFT.doubtful;
  }
  // An ordinary word before the noun narrows it ("Wholesale quantity"); one after it is the noun ("Quantity step").
  const narrows = header.atoms.indexOf(extra) < header.atoms.indexOf(used[0]) && !concept.qualifies;
  if (role === "plain" && narrows && specific && !namesAnotherField) return LEFT.narrows;
  if (role !== "unknown" || namesAnotherField) return LEFT.changesMeaning;
  // An unknown word before a bare "Name" or "ID" is most likely what the column is about.
  if (!specific) return LEFT.repeat * LEFT.aside;
  return /^[a-z]{1,2}$/.test(word) ? LEFT.initials : LEFT.unknown;
}

function isMentioned(id: string, { form, field }: Alignment): boolean {
  const alike = [...(form.likeness.get(id) ?? [])];
  return (
    field.mentions.has(id) || alike.some(([other, likeness]) => likeness > 0.9 && field.mentions.has(other))
  );
}
