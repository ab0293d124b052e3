import { isDeepStrictEqual } from "node:util";
import type pg from "pg";
import { ConflictError } from "../../errors";
import { compileField } from "../../forms/compile-field";
import type { FieldDefinition, FormDefinition } from "../../forms/types";
import { Invalid } from "../../values/types";
import { extendsForm, sameIdentifier } from "./compare-forms";
import { findMisfits } from "./find-misfits";
import { indexedFields } from "./indexed-fields";

const RULES = ["required", "choices", "minLength", "maxLength", "pattern", "minimum", "maximum"] as const;
const STORED_FORMAT = { decimal: "." } as const;

/**
 * An edit never rewrites a record, since past imports could then no longer be undone. So this refuses
 * what would need rewriting, and returns notes on what the edit means for the records that exist.
 */
export async function checkFormChange(
  client: pg.ClientBase,
  current: FormDefinition,
  next: FormDefinition,
): Promise<string[]> {
  const { rows } = await client.query<{ running: boolean; hasRecords: boolean }>(
    `SELECT EXISTS (SELECT FROM csv_form_records WHERE form_name = $1) AS "hasRecords",
            EXISTS (SELECT FROM csv_imports WHERE form_name = $1 AND NOT dry_run
                    AND status IN ('pending', 'processing', 'undoing')) AS running`,
    [current.name],
  );
  const { running, hasRecords } = rows[0];
  if (
    running &&
    !(extendsForm(next, current) && isDeepStrictEqual(indexedFields(next), indexedFields(current)))
  ) {
    refuse(
      "An import into this form is running. Until it ends, its fields cannot be removed, retyped or made unique, and its identifier cannot change.",
    );
  }
  if (!hasRecords) return [];
  if (!sameIdentifier(current, next)) {
    refuse(
      "The identifier and its type cannot change while the form has records, because later files would no longer find them. Undo the form's imports first, or duplicate the form and import an export of these records into the copy.",
    );
  }

  const notes: string[] = [];
  for (const field of next.fields) {
    const before = current.fields.find(({ name }) => name === field.name);
    // A new field is checked too: a field of its name may have been removed and left values behind.
    if (before?.type !== field.type) await refuseOtherValues(client, next.name, field);
    if (before?.type === field.type && RULES.every((rule) => isDeepStrictEqual(before[rule], field[rule])))
      continue;
    const parse = compileField({ ...field, datePattern: undefined }, STORED_FORMAT, { nullWords: [] });
    const { count } = await findMisfits(
      client,
      next.name,
      field.name,
      (text) => !(parse(text) instanceof Invalid),
    );
    if (count > 0)
      notes.push(
        `${field.label}: the new rules apply to later imports, and leave ${records(count)} that would not pass them.`,
      );
  }
  for (const { name, label } of current.fields) {
    if (next.fields.some((field) => field.name === name)) continue;
    notes.push(
      `${label}: its stored values are kept out of sight. A field named ${name} would show them again.`,
    );
  }
  return notes;
}

async function refuseOtherValues(
  client: pg.ClientBase,
  formName: string,
  field: FieldDefinition,
): Promise<void> {
  const { name, label, description, type, choices } = field;
  const bare = { name, label, description, type, choices, required: false, aliases: [] };
  const parse = compileField(bare, STORED_FORMAT, { nullWords: [] });
  const { count, example } = await findMisfits(client, formName, name, (text) => {
    const value = parse(text);
    return !(value instanceof Invalid) && String(value ?? "") === text;
  });
  if (count === 0) return;
  refuse(
    `${label} cannot have the type ${type}: that would change or break the value of ${records(count)}, such as "${example}". Choose a type that they fit, or add a field with another name.`,
  );
}

function records(count: number): string {
  return `${count.toLocaleString("en")} stored ${count === 1 ? "record" : "records"}`;
}

function refuse(message: string): never {
  throw new ConflictError("unsafe_form_change", message);
}
