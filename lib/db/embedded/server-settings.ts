import { totalmem } from "node:os";

const MEGABYTE = 2 ** 20;

/** The text of postgresql.conf. `fsync`, `synchronous_commit` and `full_page_writes` keep their safe defaults. */
export function serverSettings(): string {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
  const settings = {
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    max_connections: 200,
    timezone: "UTC",
    log_timezone: "UTC",

    shared_buffers: `${Math.round(Math.min(1024, Math.max(64, memory / 8)))}MB`,
    work_mem: "32MB",
    maintenance_work_mem: "256MB",
    temp_buffers: "64MB",
    random_page_cost: 1.1,
    jit: "off",

    wal_level: "minimal",
    max_wal_senders: 0,
    wal_buffers: "32MB",
    wal_init_zero: "off",
    // More would load a little faster, and take too long to replay after a crash.
    max_wal_size: "2GB",

    // The messages of failed statements quote cell values.
    log_min_messages: "log",
    log_min_error_statement: "panic",
    log_error_verbosity: "terse",
    log_checkpoints: "off",
  };
  const lines = Object.entries(settings).map(([name, value]) => `${name} = '${value}'\n`);
  return `# Rewritten at each start. Use ALTER SYSTEM to change a setting.\n${lines.join("")}`;
}
