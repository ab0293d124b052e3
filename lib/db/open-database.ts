import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { getSettings } from "../config";
import { ConfigurationError, messageOf } from "../errors";
import { createPool } from "./create-pool";
import { type EmbeddedServer, joinServer } from "./embedded/join-server";
import { chooseSchemas, type Schemas } from "./migrations/choose-schemas";
import { migrate } from "./migrations/migrate";

const STARTING_UP = "57P03";
const PATIENCE_MS = 60_000;

export interface Database {
  pool: pg.Pool;
  schemas: Schemas;
  url(): string;
  close(): Promise<void>;
}

/** Connects to the configured server, or else the embedded one, and brings its tables up to date. */
export async function openDatabase(): Promise<Database> {
  const { databaseUrl, storagePath, prismaSchema } = getSettings();
  let searchPath: string[] | undefined;
  let pool: pg.Pool;
  const url = () => withSearchPath(databaseUrl ?? server!.url, searchPath);
  const server: EmbeddedServer | undefined = databaseUrl
    ? undefined
    : await joinServer(storagePath, () => (pool.options.connectionString = url()));
  pool = createPool(url());

  async function close(): Promise<void> {
    await pool.end();
    await server?.leave();
  }

  try {
    const named = new URLSearchParams(url().split("?")[1]).get("schema");
    const client = await connectOnceUp(pool).catch(explainRefusal);
    let schemas: Schemas;
    try {
      schemas = await chooseSchemas(client, { named, hasOwnModels: prismaSchema !== undefined });
      await migrate(client, schemas.own);
    } finally {
      client.release();
    }
    if (schemas.own !== schemas.host || (named !== null && named !== "public")) {
      searchPath = [schemas.host, schemas.own];
      await pool.end();
      pool = createPool(url());
    }
    return { pool, schemas, url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** A server that is recovering from a crash turns connections away for a while. */
async function connectOnceUp(pool: pg.Pool, deadline = Date.now() + PATIENCE_MS): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    if ((error as pg.DatabaseError).code !== STARTING_UP || Date.now() > deadline) throw error;
    await sleep(200);
    return connectOnceUp(pool, deadline);
  }
}

function withSearchPath(url: string, schemas: string[] | undefined): string {
  if (!schemas) return url;
  const [address, query] = url.split("?");
  const parameters = new URLSearchParams(query);
  const path = schemas.map(pg.escapeIdentifier).join(",").replace(/[\\ ]/g, "\\$&");
  parameters.set("options", `${parameters.get("options") ?? ""} -c search_path=${path}`.trim());
  return `${address}?${parameters.toString().replaceAll("+", "%20")}`;
}

function explainRefusal(cause: unknown): never {
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
  const next = getSettings().databaseUrl
    ? "Check DATABASE_URL and that the server is running, or unset it to use the embedded database."
    : "See postgres/server.log in the storage folder.";
  throw new ConfigurationError("database_unavailable", `Cannot connect to PostgreSQL: ${reason}. ${next}`, {
    cause,
  });
}
