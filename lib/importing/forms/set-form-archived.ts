import { withTransaction } from "../../db/with-transaction";
import { lockStoredForm } from "./stored-form";

/** An archived form takes no new imports. Its name, records and past imports stay as they are. */
export function setFormArchived(name: string, archived: boolean): Promise<void> {
  return withTransaction(async (client) => {
    await lockStoredForm(client, name);
    await client.query("UPDATE csv_forms SET archived_at = CASE WHEN $2 THEN now() END WHERE name = $1", [
      name,
      archived,
    ]);
  });
}
