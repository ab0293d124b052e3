import { SmartCsvError } from "./errors";

type Fields = Record<string, unknown>;

export const LOG_LEVELS = ["info", "warn", "error", "silent"] as const;
const SECRET_NAME = /password|secret|token|authorization|cookie|key$/i;
const URL_CREDENTIALS = /(:\/\/)[^\s/]*@/g;

/**
 * JSON lines on standard error. Pass identifiers and counts, never cell values. Pass an error as it is,
 * not its message: only its class, code and origin are kept, because messages often quote the data.
 */
export const logger = {
  info: (event: string, fields?: Fields) => log("info", event, fields),
  warn: (event: string, fields?: Fields) => log("warn", event, fields),
  error: (event: string, fields?: Fields) => log("error", event, fields),
};

function log(level: (typeof LOG_LEVELS)[number], event: string, fields: Fields = {}): void {
  const lowest = LOG_LEVELS.findIndex((name) => name === process.env.SMART_CSV_LOG_LEVEL);
  if (LOG_LEVELS.indexOf(level) < lowest) return;
  const line = { time: new Date().toISOString(), level, event, ...fields };
  process.stderr.write(`${JSON.stringify(line, redact)}\n`);
}

function redact(this: Fields, name: string, value: unknown): unknown {
  if (SECRET_NAME.test(name)) return "[redacted]";
  // `value` has been through the error's own toJSON, if it has one.
  const original = this[name];
  if (original instanceof Error) return describeError(original);
  if (typeof value === "bigint") return String(value);
  return typeof value === "string" ? value.replace(URL_CREDENTIALS, "$1[redacted]@") : value;
}

function describeError(error: Error): Fields {
  const { code, syscall, severity } = error as { code?: unknown; syscall?: unknown; severity?: unknown };
  const holdsNoData =
    syscall !== undefined ||
    severity === "FATAL" ||
    (SmartCsvError.isInstance(error) && error.name === "ConfigurationError");
  const trace = error.stack?.replace(error.message, "").match(/(?<=^ +at ).+/gm);
  return { name: error.name, code, message: holdsNoData ? error.message : undefined, at: trace?.slice(0, 4) };
}
