import { InvalidInputError } from "../errors";
import { exportOptionsSchema, type ExportOptions, type ExportSettings } from "./export-options";

export function settleExportOptions(options: ExportOptions = {}): ExportSettings {
  const parsed = exportOptionsSchema.safeParse(options);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0];
  throw new InvalidInputError("invalid_export_option", `The export option ${path.join(".")} ${message}.`);
}
