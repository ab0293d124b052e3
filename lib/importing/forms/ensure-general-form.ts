import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import { definitionOf } from "../../forms/definition-of";
import type { Form } from "../../forms/types";
import { sameIdentifier } from "./compare-forms";
import { lockFormName } from "./stored-form";
import { syncUniqueIndexes } from "./sync-unique-indexes";
import { writeStoredForm } from "./write-stored-form";

/**
 * Runs before an import writes general records. `form` may be older than the stored one, since an import
 * keeps its form as it was at upload; the unique indexes follow the stored one.
 */
export async function ensureGeneralForm(form: Form): Promise<void> {
  if (form.destination.kind !== "general") return;
  const definition = definitionOf(form);
  await withTransaction(async (client) => {
    const stored = await lockFormName(client, form.name);
    if (!stored) return void (await writeStoredForm(client, definition, true));
    if (!sameIdentifier(stored.definition, definition)) {
      throw new ConflictError(
        "form_identifier_changed",
        `The identifier of the form "${form.name}" has changed since this file was uploaded, so its rows could be stored twice. Upload the file again.`,
      );
    }
    await syncUniqueIndexes(client, stored.definition);
  });
}
