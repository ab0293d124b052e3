import { ConflictError, type Warning } from "../../errors";
import { definitionOf } from "../../forms/definition-of";
import { findCodedForm } from "../../forms/registry";
import { readSchemaFile } from "../../forms/schema/read-schema-file";
import { createStoredForm } from "./create-stored-form";
import { findStoredForm } from "./stored-form";
import { updateStoredForm } from "./update-stored-form";

export async function addSchemaFile(
  path: string,
  options: { name?: string; replace?: boolean } = {},
): Promise<{ name: string; version: number; warnings: Warning[] }> {
  const { form, warnings } = await readSchemaFile(path);
  const name = options.name ?? form.name;
  const definition = { ...definitionOf(form), name };
  if (findCodedForm(name)) {
    throw new ConflictError(
      "form_name_taken",
      `A coded form is already named "${name}". Choose another with --name.`,
    );
  }
  const stored = await findStoredForm(name);
  if (!stored) return { name, version: (await createStoredForm(definition)).version, warnings };
  if (!options.replace) {
    const message = `A stored form is already named "${name}". Change it with --replace, or choose another --name.`;
    throw new ConflictError("form_name_taken", message);
  }
  const { version, notes } = await updateStoredForm(definition, stored.version);
  return {
    name,
    version,
    warnings: [...warnings, ...notes.map((message) => ({ code: "stored_records", message }))],
  };
}
