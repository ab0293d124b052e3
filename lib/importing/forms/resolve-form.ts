import type { Warning } from "../../errors";
import { findCodedForm } from "../../forms/registry";
import type { Form } from "../../forms/types";
import { logger } from "../../logger";

const PATH = /[\\/]|\.json(?:ld)?$/i;

/**
 * A form, a form's name or the path of a schema file. Only a stored form's name needs the database.
 * `onWarning` hears of each part of a schema that is not supported; by default those are logged.
 */
export async function resolveForm(
  form: Form | string,
  onWarning: (warning: Warning) => void = (warning) => logger.warn("schema_warning", { ...warning }),
): Promise<Form> {
  if (typeof form !== "string") return form;
  if (!PATH.test(form)) return findCodedForm(form) ?? (await import("./find-form")).findForm(form);
  const loaded = await (await import("./load-schema-form")).loadSchemaForm(form);
  for (const warning of loaded.warnings) onWarning(warning);
  return loaded.form;
}
