import { CommanderError } from "commander";
import { closeDatabase } from "../db/client";
import { messageOf, SmartCsvError } from "../errors";
import { loadConfig } from "../operations/load-config";
import { printable, printJson } from "./output";
import { createProgram } from "./program";

const NOTHING_RAN = 2;

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await createProgram()
    .hook("preAction", () => loadConfig())
    .parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : NOTHING_RAN;
  if (!(error instanceof CommanderError)) await report(error);
} finally {
  await closeDatabase();
}

async function report(error: unknown): Promise<void> {
  const code = SmartCsvError.isInstance(error) ? error.code : "unexpected";
  if (process.argv.includes("--json")) await printJson({ status: "refused", error: messageOf(error), code });
  console.error(messageOf(error).split("\n").map(printable).join("\n"));
  if (code === "unexpected" && error instanceof Error) console.error(error.stack);
}
