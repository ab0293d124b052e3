import { Invalid } from "../../values/types";
import { appliesTo } from "../applies-to";
import { statedNullWords } from "../compile-field";
import { fieldDefinitionOf, withoutUndefined } from "../definition-of";
import { parseStated } from "../type-parser";
import type { Field, FieldType, Form } from "../types";

type Described = Pick<
  Form,
  "name" | "title" | "description" | "source" | "context" | "fields" | "identifier" | "nullWords"
> &
  Partial<Pick<Form, "format">>;

const STANDARD_TYPES: Partial<Record<FieldType, { type: string; format?: string }>> = {
  text: { type: "string" },
  select: { type: "string" },
  email: { type: "string", format: "email" },
  url: { type: "string", format: "uri" },
  // The standard allows no format for phone numbers, so that type travels in a key of our own.
  phone: { type: "string" },
  decimal: { type: "number" },
};

/** The form as Frictionless Table Schema. Code (zod rules, transforms, pattern aliases, hooks) has no place there. */
export function toTableSchema(form: Described) {
  const { name, title, description, source, context, identifier } = form;
  return withoutUndefined({
    ...{ name, title, description, source, context },
    fields: form.fields.map((field) => toSchemaField(field, form)),
    primaryKey: identifier.length > 0 ? identifier : undefined,
  });
}

function toSchemaField(field: Field, form: Described) {
  const { name, label, description, type, aliases, minLength, maxLength, pattern } = fieldDefinitionOf(field);
  const { decimal, dateOrder } = { ...form.format, ...field.format };
  const nullWords = statedNullWords(field, form);
  const constraints = withoutUndefined({
    required: field.required || (form.identifier.includes(name) ? false : undefined),
    unique: field.unique || undefined,
    ...{ minLength, maxLength, pattern, minimum: field.minimum, maximum: field.maximum },
    enum: field.choices?.length ? field.choices.map((choice) => inJsonType(field, choice)) : undefined,
  });
  return withoutUndefined({
    ...{ name, title: label, description },
    ...(STANDARD_TYPES[type] ?? { type }),
    ...(appliesTo("datePattern", type) && { format: field.datePattern || "any" }),
    constraints: Object.keys(constraints).length > 0 ? constraints : undefined,
    decimalChar: type === "decimal" || type === "integer" ? decimal : undefined,
    trueValues: field.trueWords,
    falseValues: field.falseWords,
    missingValues: nullWords && ["", ...nullWords],
    phone: type === "phone" || undefined,
    aliases: aliases.length > 0 ? aliases : undefined,
    dateOrder: type === "date" || type === "datetime" ? dateOrder : undefined,
    twoDigitYearsFrom: field.twoDigitYearsFrom,
    default: field.default ?? undefined,
  });
}

function inJsonType(field: Field, choice: string): string | number | boolean {
  const value = parseStated(field, choice);
  return typeof value === "string" || value instanceof Invalid ? choice : value;
}
