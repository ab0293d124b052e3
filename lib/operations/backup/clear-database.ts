import pg from "pg";
import { ConflictError } from "../../errors";
import { listOwnTables, namesFromMigrations } from "./own-objects";

/** Drops what the migrations made. Without CASCADE: another application's view or foreign key stops it. */
export async function clearDatabase(client: pg.ClientBase, replace: boolean): Promise<void> {
  const others = await client.query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()
     AND application_name = current_setting('application_name')`,
  );
  if (others.rowCount) {
    throw new ConflictError(
      "database_in_use",
      "The database is in use. Stop the app and its workers, then restore.",
    );
  }
  const tables = (await listOwnTables(client)).map(({ name }) => pg.escapeIdentifier(name));
  const holdsData = await client.query(
    `SELECT WHERE ${tables.map((name) => `EXISTS (TABLE ${name})`).join(" OR ")}`,
  );
  if (holdsData.rowCount && !replace) {
    throw new ConflictError(
      "database_not_empty",
      "The database already holds data. Add --replace to discard it for the backup's.",
    );
  }
  await client.query(`DROP TABLE _prisma_migrations, ${tables.join(", ")}`);
  for (const kind of ["FUNCTION", "TYPE"] as const) {
    for (const name of namesFromMigrations(kind))
      await client.query(`DROP ${kind} IF EXISTS ${pg.escapeIdentifier(name)}`);
  }
}
