import pg from "pg";
import { definitionOf } from "../forms/definition-of";
import type { Field, Form } from "../forms/types";
import { refuseOtherForm } from "../importing/forms/refuse-other-form";
import { findStoredForm } from "../importing/forms/stored-form";
import type { RecordSource } from "./types";

export async function generalSource(form: Form): Promise<RecordSource> {
  const stored = await findStoredForm(form.name);
  if (stored) refuseOtherForm(definitionOf(form), stored);
  return {
    table: "csv_form_records",
    condition: `form_name = ${pg.escapeLiteral(form.name)}`,
    key: ["id"],
    columns: form.fields.map((field) => {
      const text = `(data ->> ${pg.escapeLiteral(field.name)})`;
      return { field, text, sortable: sortable(field, text), nullable: true };
    }),
  };
}

/** An import from before the field became a number can still add, or restore, a value that is none. */
function sortable({ type }: Field, text: string): string {
  if (type !== "integer" && type !== "year" && type !== "decimal") return text;
  return `(CASE WHEN ${text} ~ '^-?[0-9]+([.][0-9]+)?$' THEN ${text}::numeric END)`;
}
