import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import { checkDefinition } from "./check-definition";
import { checkFormChange } from "./check-form-change";
import { lockStoredForm, type StoredForm } from "./stored-form";
import { writeStoredForm } from "./write-stored-form";

/** `version` is the one that the edit was made on. The notes say what the edit means for stored records. */
export async function updateStoredForm(
  input: unknown,
  version: number,
): Promise<StoredForm & { notes: string[] }> {
  const definition = checkDefinition(input);
  return withTransaction(async (client) => {
    const stored = await lockStoredForm(client, definition.name);
    if (stored.version !== version) {
      const message = "Someone else saved this form after you opened it, so your changes were not saved.";
      throw new ConflictError("form_changed", message);
    }
    const notes = await checkFormChange(client, stored.definition, definition);
    return { ...(await writeStoredForm(client, definition, false)), notes };
  });
}
