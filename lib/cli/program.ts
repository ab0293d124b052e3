import { Command } from "commander";
import { matchCommand } from "./commands/match";

export function createProgram(): Command {
  const program = new Command("smart-csv-import")
    .description("Import messy CSV and Excel files into PostgreSQL.")
    .exitOverride();
  const commands: Command[] = [matchCommand()];
  for (const command of commands) program.addCommand(throwingOnMisuse(command));
  return program;
}

/** Commander would exit with 1, which here means that some rows failed. */
function throwingOnMisuse(command: Command): Command {
  command.commands.forEach(throwingOnMisuse);
  return command.exitOverride().showHelpAfterError("Add --help to see how this command is used.");
}
