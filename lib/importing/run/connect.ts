import pg from "pg";
import { getDatabaseUrl } from "../../db/client";

// Journal images are text, so every connection must spell values alike.
const SESSION = "SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD'; SET client_min_messages = warning";

/**
 * A connection of its own, outside the pool: it carries temporary tables and settings, and its name lets
 * another worker end it.
 */
async function connect(name = "smart-csv-import"): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: await getDatabaseUrl(),
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // The query in flight, or the next one, fails as well and is handled there.
  client.on("error", () => {});
  await client.connect();
  try {
    await client.query(`${SESSION}; SET application_name = ${pg.escapeLiteral(name)}`);
  } catch (error) {
    await client.end();
    throw error;
  }
  return client;
}

/** Ending the connection rolls back whatever `work` left open. */
export async function withConnection<T>(
  name: string | undefined,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(name);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
