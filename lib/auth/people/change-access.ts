import { withTransaction } from "../../db/with-transaction";
import { ConflictError } from "../../errors";
import type { Actor } from "../../importing/types";
import { logger } from "../../logger";
import type { Role } from "../types";
import { getPerson } from "./get-person";

export async function changeRole(id: string, role: Role, actor: Actor): Promise<void> {
  await keepingAnAdmin(id, "UPDATE csv_users SET role = $2, updated_at = now() WHERE id = $1", role);
  logger.info("people.role_changed", { userId: id, role, by: actor.id });
}

/** Their sessions and links end with them. Their imports stay, under their name. */
export async function removePerson(id: string, actor: Actor): Promise<void> {
  await keepingAnAdmin(id, "DELETE FROM csv_users WHERE id = $1");
  logger.info("people.removed", { userId: id, by: actor.id });
}

async function keepingAnAdmin(id: string, change: string, ...values: string[]): Promise<void> {
  await getPerson(id);
  await withTransaction(async (client) => {
    // Without the lock, two admins could remove each other at the same moment.
    await client.query("SELECT pg_advisory_xact_lock(hashtext('csv_owner'))");
    await client.query(change, [id, ...values]);
    // A former admin must not get back in through a link that they made for someone else.
    await client.query(
      "DELETE FROM csv_links WHERE issued_by = $1 AND $1 NOT IN (SELECT id FROM csv_users WHERE role = 'admin')",
      [id],
    );
    const admins = await client.query(
      "SELECT FROM csv_users WHERE role = 'admin' AND last_signed_in_at IS NOT NULL",
    );
    if (admins.rowCount === 0) {
      throw new ConflictError(
        "last_admin",
        "This is the last admin. Another admin must have signed in first.",
      );
    }
  });
}
