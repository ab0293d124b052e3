import { describeField } from "@/components/wizard/describe-field";
import type { DraftField } from "./draft";
import { typeLabel } from "./field-types";

/** What a closed row says of its field: its name, its limits, and what the sample file holds. */
export function fieldSummary(field: DraftField): string {
  const rules = describeField({ ...field, choices: field.choices?.filter(Boolean) });
  const examples = field.examples.length > 0 && `In the file: ${field.examples.join(" | ")}`;
  return [field.name, rules !== typeLabel(field.type) && rules, examples].filter(Boolean).join("  ·  ");
}
