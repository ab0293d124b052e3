import type { Form } from "../forms/types";
import { exactMatches } from "./strategies/exact-matches";

/** From 0 to 1: the share of the form's fields that a row of would-be headers names. */
export function headerFit(form: Form): (headers: string[]) => number {
  return (headers) => {
    const columns = headers.map((header, index) => ({ index, header, samples: [] }));
    return new Set(exactMatches(columns, form.fields).map(({ field }) => field)).size / form.fields.length;
  };
}
