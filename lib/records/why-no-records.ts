import type { Form } from "../forms/types";

/** Null when the form's records can be listed. */
export function whyNoRecords(form: Form): string | null {
  if (form.destination.kind !== "custom") return null;
  return `The form "${form.name}" hands each row to its own save function, so only that code knows where the records are. Look for them where it stores them.`;
}
