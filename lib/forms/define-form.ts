import { z } from "zod";
import type { ColumnFormat } from "../values/types";
import { checkFormOptions } from "./check-form-options";
import { withoutUndefined } from "./definition-of";
import type { FieldSpec } from "./field";
import { formError } from "./form-error";
import { formFromDefinition } from "./form-from-definition";
import type { FieldSpecs, FormOptions, RowFrom, TypedForm } from "./form-options";
import { labelOf } from "./names";
import { runRules } from "./run-rules";
import type { Destination, Field, FieldDefinition, Form, Row, Transaction } from "./types";

/** Describes what a file must hold and where its rows go. Throws at once when the description is wrong. */
export function defineForm<Fields extends FieldSpecs, Tx = Transaction>(
  options: FormOptions<Fields, Tx>,
): TypedForm<RowFrom<Fields>> {
  return buildForm(options as unknown as FormOptions);
}

function buildForm(options: FormOptions): Form {
  checkFormOptions(options);
  const { name, source, context, dateOrder, decimal, afterBuild, afterSave, onStart, onBatch, onComplete } =
    options;
  const parts = Object.entries(options.fields).map(([fieldName, spec]) => splitField(fieldName, spec));
  const plain = formFromDefinition(
    withoutUndefined({
      ...{ name, source, context },
      title: options.title ?? labelOf(name),
      description: options.description ?? "",
      fields: parts.map(({ definition }) => definition),
      identifier: [...(options.into?.identifier ?? options.identifier ?? [])],
      nullWords: options.nullWords as string[] | undefined,
    }),
  );
  // A field that the file lacks is null, as the row's type promises.
  const emptyRow: Row = Object.fromEntries(plain.fields.map((field) => [field.name, null]));
  const complete = (row: Row) => ({ ...emptyRow, ...row });

  const { mode, emptyCells, repeatedIdentifier, onInvalid, read, strategy } = options;
  return {
    ...plain,
    ...(withoutUndefined({
      mode,
      emptyCells,
      repeatedIdentifier,
      onInvalid,
      read,
      strategy,
      checkRow: rowCheck(options, complete),
    }) as Partial<Form>),
    fields: plain.fields.map((field, index) => ({ ...field, ...parts[index].code })),
    requireOneOf: options.requireOneOf?.map((group) => [...group]) ?? [],
    destination: destinationOf(options, complete),
    format: withoutUndefined({ dateOrder, decimal }),
    hooks: withoutUndefined({ afterBuild, afterSave, onStart, onBatch, onComplete }),
  };
}

/** Parts a field into what is plain JSON and what is code. */
function splitField(name: string, { type, description, options }: FieldSpec) {
  const {
    aliases = [],
    rules,
    transform,
    dateOrder,
    decimal,
    ...rest
  } = options as Partial<Field> & ColumnFormat;
  const definition: FieldDefinition = withoutUndefined({
    ...rest,
    ...{ name, type, description },
    label: rest.label ?? labelOf(name),
    required: rest.required ?? false,
    aliases: aliases.filter((alias) => typeof alias === "string"),
    format: dateOrder || decimal ? withoutUndefined({ dateOrder, decimal }) : undefined,
  });
  return { definition, code: withoutUndefined({ aliases: aliases.map(withoutState), rules, transform }) };
}

/** With the flag g or y, a pattern would start each header where the last one's match ended. */
function withoutState(alias: string | RegExp): string | RegExp {
  return typeof alias === "string" ? alias : new RegExp(alias.source, alias.flags.replace(/[gy]/g, ""));
}

function destinationOf(
  { into, save, undo, rehearse = false }: FormOptions,
  complete: (row: Row) => Row,
): Destination {
  if (save) return { kind: "custom", save: (row, context) => save(complete(row), context), undo, rehearse };
  const { model, columns } = into as NonNullable<typeof into>;
  return { kind: "model", model, columns: columns as Record<string, string> };
}

function rowCheck({ name, rules, fields }: FormOptions, complete: (row: Row) => Row): Form["checkRow"] {
  if (!rules) return undefined;
  const schema = typeof rules === "function" ? rules(z.custom<Row>()) : rules;
  if (typeof schema?.safeParse !== "function") {
    throw formError({ name }, [
      { path: ["rules"], message: "must return a zod schema, as in (row) => row.refine(…)" },
    ]);
  }
  return (row) =>
    (runRules(schema, complete(row)).problems ?? []).map(({ path: [key], message }) => ({
      field: typeof key === "string" && Object.hasOwn(fields, key) ? key : null,
      message,
    }));
}
