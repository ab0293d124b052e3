import { formDefinitionSchema } from "@/lib/forms/form-definition-schema";
import type { Draft } from "./draft";
import { toDefinition } from "./to-definition";

/** The first message for each option. */
export type Problems = Partial<Record<string, string>>;

export interface DraftProblems {
  form: Problems;
  /** By the field's key. */
  fields: Map<number, Problems>;
  count: number;
}

export const NO_PROBLEMS: DraftProblems = { form: {}, fields: new Map(), count: 0 };

export function draftProblems(draft: Draft): DraftProblems {
  const found: DraftProblems = { form: {}, fields: new Map(), count: 0 };
  for (const { path, message } of formDefinitionSchema.safeParse(toDefinition(draft)).error?.issues ?? []) {
    const field = path[0] === "fields" ? draft.fields[Number(path[1])] : undefined;
    const option = String(field ? path[2] : path[0]);
    // A name that is made from an empty label or title is not a second mistake.
    if (option === "name" && (field ? field.nameFollowsLabel && !field.label : !draft.name && !draft.title))
      continue;
    const problems = field ? (found.fields.get(field.key) ?? {}) : found.form;
    if (problems[option]) continue;
    problems[option] = `${message[0].toUpperCase()}${message.slice(1)}.`;
    if (field) found.fields.set(field.key, problems);
    found.count++;
  }
  return found;
}
