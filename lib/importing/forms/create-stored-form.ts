import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import { findCodedForm } from "../../forms/registry";
import { checkDefinition } from "./check-definition";
import { lockFormName, type StoredForm } from "./stored-form";
import { writeStoredForm } from "./write-stored-form";

export async function createStoredForm(input: unknown): Promise<StoredForm> {
  const definition = checkDefinition(input);
  return withTransaction(async (client) => {
    const existing = await lockFormName(client, definition.name);
    if (existing || findCodedForm(definition.name)) {
      const kind = existing?.archived ? "An archived form" : "A form";
      throw new ConflictError(
        "form_name_taken",
        `${kind} is already named "${definition.name}". Choose another name.`,
      );
    }
    return writeStoredForm(client, definition, false);
  });
}
