import pg from "pg";

const POOL_SIZE = 20;
const CONNECT_TIMEOUT_MS = 10_000;

/** The pool's own timeout would also fail those who only wait for their turn. */
class Client extends pg.Client {
  constructor(options?: pg.ClientConfig) {
    super({ ...options, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    // A lost connection also fails the query in flight, or the next one; unheard, it would end the process.
    this.on("error", () => {});
  }
}

export function createPool(url: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    Client,
    max: POOL_SIZE,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: true,
    fallback_application_name: "smart-csv-import",
  });
  return pool.on("error", () => {});
}
