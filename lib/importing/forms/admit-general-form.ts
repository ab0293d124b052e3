import { isDeepStrictEqual } from "node:util";
import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import { definitionOf } from "../../forms/definition-of";
import { formFromDefinition } from "../../forms/form-from-definition";
import type { Form, FormDefinition } from "../../forms/types";
import { checkFormChange } from "./check-form-change";
import { refuseOtherForm } from "./refuse-other-form";
import { lockFormName, type StoredForm } from "./stored-form";
import { writeStoredForm } from "./write-stored-form";

/**
 * Runs when an import is created. A form from a schema file or from code is stored on first use, which
 * claims its name and puts its records on the records page.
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

function needsUpdate(stored: StoredForm, given: FormDefinition): boolean {
  const plain = (definition: FormDefinition) => JSON.parse(JSON.stringify(definition)) as unknown;
  return (
    stored.adopted &&
    !isDeepStrictEqual(plain(definitionOf(formFromDefinition(stored.definition))), plain(given))
  );
}
