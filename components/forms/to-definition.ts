import { withoutUndefined } from "@/lib/forms/definition-of";
import type { FieldDefinition, FormDefinition } from "@/lib/forms/types";
import type { Draft, DraftField } from "./draft";

export function toDefinition(draft: Draft): FormDefinition {
  const names = new Map(draft.fields.map(({ key, name }) => [key, name.trim()]));
  return withoutUndefined({
    ...draft,
    source: draft.source || undefined,
    context: draft.context || undefined,
    nullWords: tidy(draft.nullWords),
    fields: draft.fields.map(toField),
    identifier: draft.identifier.flatMap((key) => names.get(key) ?? []),
  });
}

function toField(field: DraftField): FieldDefinition {
  const editorOnly = {
    key: undefined,
    nameFollowsLabel: undefined,
    nameLocked: undefined,
    examples: undefined,
  };
  return withoutUndefined({
    ...field,
    ...editorOnly,
    aliases: tidy(field.aliases) ?? [],
    choices: tidy(field.choices),
    trueWords: tidy(field.trueWords),
    falseWords: tidy(field.falseWords),
    unique: field.unique || undefined,
  });
}

/** A box that was emptied means "not set". A list that was empty to begin with means "none", and stays. */
function tidy(lines: string[] | undefined): string[] | undefined {
  if (!lines?.length) return lines;
  const filled = [...new Set(lines.map((line) => line.trim()).filter(Boolean))];
  return filled.length > 0 ? filled : undefined;
}
