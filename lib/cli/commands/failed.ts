import { Command } from "commander";
import { counted } from "../../importing/wording";
import { addExportFlags, writeExport, type ExportFlags } from "../export-flags";

export function failedCommand(): Command {
  const command = new Command("failed")
    .description("Write an import's failed rows as a file to fix and import again")
    .argument("<id>", "the import")
    .option("--unparseable", "write the lines that could not be split into cells instead");
  return addExportFlags(command).action(writeFailedRows);
}

async function writeFailedRows(id: string, flags: ExportFlags & { unparseable?: boolean }): Promise<void> {
  const { exportFailedRows } = await import("../../review/export-failed-rows");
  const { countFailedRows } = await import("../../review/count-failed-rows");
  const kind = flags.unparseable ? "parse" : "validation";
  await writeExport(flags, (options) => exportFailedRows(id, { ...options, kind }));

  const unparsed = flags.unparseable ? 0 : (await countFailedRows(id)).types.parse;
  if (unparsed === 0) return;
  console.error(
    `This file leaves out ${counted(unparsed, "line")} that could not be split into cells. Add --unparseable for those.`,
  );
}
