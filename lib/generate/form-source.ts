import type { FieldDefinition } from "../forms/types";
import type { Blueprint } from "./parse-blueprint";

/** The form's file, before Prettier lays it out. */
export function formSource(blueprint: Blueprint, variable: string): string {
  const { name, title, description, model, fields, identifier } = blueprint;
  const target = identifier.length > 0 ? [model, { identifier }] : [model];
  return `import { defineForm } from "../define-form";
import { field } from "../field";
import { prismaModel } from "../prisma-model";

export const ${variable} = defineForm({
  name: ${literals([name])},
  title: ${literals([title])},
  description: ${literals([description])},
  // Headers are matched against these descriptions, so say what each field holds.
  fields: {
${fields.map(fieldSource).join("\n")}
  },
  into: prismaModel(${literals(target)}),
});
`;
}

function fieldSource({ name, type, description, required, choices }: FieldDefinition): string {
  const options = required || choices ? [{ choices, required: required || undefined }] : [];
  return `    ${name}: field.${type}(${literals([description, ...options])}),`;
}

function literals(values: unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join(", ");
}
