import type { Field, FieldType } from "./types";

const TEMPORAL: FieldType[] = ["date", "datetime", "time"];
const ORDERED: FieldType[] = ["integer", "decimal", "year", ...TEMPORAL];
const ONLY_FOR: Partial<Record<keyof Field, FieldType[]>> = {
  minimum: ORDERED,
  maximum: ORDERED,
  datePattern: TEMPORAL,
  twoDigitYearsFrom: ["date", "datetime"],
  trueWords: ["boolean"],
  falseWords: ["boolean"],
};

/** Whether a field of this type may have the option. */
export function appliesTo(option: keyof Field, type: FieldType): boolean {
  return ONLY_FOR[option]?.includes(type) ?? true;
}
