import type { Field, FieldType } from "../types";

export function makeField(type: FieldType, options: Partial<Field> = {}): Field {
  return { name: "value", label: "Value", description: "", type, required: false, aliases: [], ...options };
}
