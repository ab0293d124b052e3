import { ConflictError } from "../../errors";
import { findCodedForm } from "../../forms/registry";
import type { FormDefinition } from "../../forms/types";
import { extendsForm, sameUniqueFields } from "./compare-forms";
import type { StoredForm } from "./stored-form";

/** General records are filed under their form's name, so two forms must not share one. */
export function refuseOtherForm(given: FormDefinition, stored: StoredForm): void {
  if (isSameForm(given, stored)) return;
  throw new ConflictError(
    "form_name_taken",
    `A stored form with other fields or another identifier is already named "${given.name}", and their records ` +
      `must not mix. Give this one another "name", or change the stored one with "forms add SCHEMA --replace".`,
  );
}

/** An adopted form may grow with its schema file. One that lacks a stored field describes something else. */
function isSameForm(given: FormDefinition, { definition, adopted }: StoredForm): boolean {
  if (adopted)
    return extendsForm(given, definition) || findCodedForm(given.name)?.destination.kind === "general";
  return (
    extendsForm(given, definition) && extendsForm(definition, given) && sameUniqueFields(given, definition)
  );
}
