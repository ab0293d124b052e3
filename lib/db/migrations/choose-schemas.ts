import type pg from "pg";

const SEPARATE_SCHEMA = "smart_csv_import";
const NAMES_THAT_MAY_CLASH = ["_prisma_migrations", "employees", "contacts", "products", "transactions"];

export interface Schemas {
  /** Holds this package's tables. */
  own: string;
  /** Holds the user's models, unless they name another. */
  host: string;
}

/**
 * In another application's database our tables get a schema of their own: its table names may be
 * ours too, and its `prisma migrate` would take our tables for drift and offer to drop them.
 */
export async function chooseSchemas(
  client: pg.ClientBase,
  { named, hasOwnModels }: { named: string | null; hasOwnModels: boolean },
): Promise<Schemas> {
  const { rows } = await client.query<{ host: string; installed: string[]; clashes: boolean }>(
    `SELECT host,
       ARRAY(SELECT relnamespace::regnamespace::text FROM pg_class WHERE relname = 'csv_imports'
             AND relnamespace IN (to_regnamespace(quote_ident(host)), to_regnamespace($2))) AS installed,
       EXISTS(SELECT FROM pg_class WHERE relname = ANY($3)
              AND relnamespace = to_regnamespace(quote_ident(host))) AS clashes
     FROM coalesce($1, current_schema(), 'public') AS host`,
    [named, SEPARATE_SCHEMA, NAMES_THAT_MAY_CLASH],
  );
  const [{ host, installed, clashes }] = rows;
  const separate = installed.length > 0 ? installed.includes(SEPARATE_SCHEMA) : hasOwnModels || clashes;
  return { own: separate ? SEPARATE_SCHEMA : host, host };
}
