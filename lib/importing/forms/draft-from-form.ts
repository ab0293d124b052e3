import { definitionOf } from "../../forms/definition-of";
import { findCodedForm } from "../../forms/registry";
import type { FormDraft } from "./draft-from-file";
import { freeFormName } from "./free-form-name";
import { findStoredForm } from "./stored-form";

const CODE_NOT_COPIED = {
  code: "code_not_copied",
  message:
    "The original is a form in code. Its fields are copied, but not its code: rules, hooks and where it saves.",
};

/** A duplicate to edit, or null when no form has that name. */
export async function draftFromForm(name: string): Promise<FormDraft | null> {
  const coded = findCodedForm(name);
  const original = coded ? definitionOf(coded) : (await findStoredForm(name))?.definition;
  if (!original) return null;
  return {
    definition: { ...original, name: await freeFormName(name), title: `${original.title} (copy)` },
    warnings: coded ? [CODE_NOT_COPIED] : [],
    examples: [],
  };
}
