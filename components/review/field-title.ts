import type { ReviewField } from "./review-subject";

/** What to call the field of a problem. A problem of the whole row has none. */
export function fieldTitle(fields: ReviewField[], name: string): string {
  return fields.find((field) => field.name === name)?.title ?? (name || "Whole row");
}
