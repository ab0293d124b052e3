import { describeField } from "@/components/wizard/describe-field";
import { appliesTo } from "@/lib/forms/applies-to";
import type { FieldDefinition, FieldType } from "@/lib/forms/types";
import { BLANK_FIELD } from "./draft";

const TEXTS: FieldType[] = ["text", "email", "phone", "url"];
/** A schema file may put these on any type, but they are of little use on others. */
const OFFERED_ONLY_FOR: Partial<Record<keyof FieldDefinition, FieldType[]>> = {
  choices: ["select"],
  minLength: TEXTS,
  maxLength: TEXTS,
  pattern: TEXTS,
};

export function typeLabel(type: FieldType): string {
  return describeField({ ...BLANK_FIELD, type });
}

export function isOffered(option: keyof FieldDefinition, type: FieldType): boolean {
  return OFFERED_ONLY_FOR[option]?.includes(type) ?? appliesTo(option, type);
}

/** The changes that give a field another type, and take away the options that this type does not have. */
export function retype(field: FieldDefinition, type: FieldType): Partial<FieldDefinition> {
  const dropped = (Object.keys(field) as (keyof FieldDefinition)[]).filter(
    (option) => !isOffered(option, type),
  );
  return { ...Object.fromEntries(dropped.map((option) => [option, undefined])), type, format: undefined };
}
