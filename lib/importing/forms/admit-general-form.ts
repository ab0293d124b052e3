import { isDeepStrictEqual } from "node:util";
import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import { definitionOf } from "../../forms/definition-of";
import { formFromDefinition } from "../../forms/form-from-definition";
import { findCodedForm } from "../../forms/registry";
import type { Form, FormDefinition } from "../../forms/types";
import { checkFormChange } from "./check-form-change";
import { extendsForm } from "./compare-forms";
import { indexedFields } from "./indexed-fields";
import { lockFormName, type StoredForm } from "./stored-form";
import { writeStoredForm } from "./write-stored-form";

/**
 * Runs when an import is created. General records are filed under their form's name, so a form from a
 * schema file or from code is stored on first use, and another form of that name is refused.
 */
export async function admitGeneralForm(form: Form, { dryRun = false } = {}): Promise<void> {
  if (form.destination.kind !== "general") return;
  const definition = definitionOf(form);
  await withTransaction(async (client) => {
    const stored = await lockFormName(client, form.name);
    if (stored) {
      refuseOtherForm(definition, stored);
      if (stored.archived) {
        const message = `The form "${form.name}" is archived and takes no new imports. An admin can restore it on the Forms page.`;
        throw new ConflictError("form_archived", message);
      }
    }
    if (dryRun || (stored && !needsUpdate(stored, definition))) return;
    if (stored) await checkFormChange(client, stored.definition, definition);
    await writeStoredForm(client, definition, true);
  });
}

/** A schema file may grow by new fields; one that lacks a stored field describes something else. */
export function refuseOtherForm(given: FormDefinition, { definition, adopted }: StoredForm): void {
  if (
    adopted &&
    (extendsForm(given, definition) || findCodedForm(given.name)?.destination.kind === "general")
  )
    return;
  const sameUnique = isDeepStrictEqual(new Set(indexedFields(given)), new Set(indexedFields(definition)));
  if (extendsForm(given, definition) && extendsForm(definition, given) && sameUnique) return;
  throw new ConflictError(
    "form_name_taken",
    `A stored form with other fields or another identifier is already named "${given.name}", and their records must not mix. ` +
      `Give this one another "name", or change the stored form with: forms add SCHEMA --replace`,
  );
}

function needsUpdate(stored: StoredForm, given: FormDefinition): boolean {
  const plain = (definition: FormDefinition) => JSON.parse(JSON.stringify(definition)) as unknown;
  return (
    stored.adopted &&
    !isDeepStrictEqual(plain(definitionOf(formFromDefinition(stored.definition))), plain(given))
  );
}
