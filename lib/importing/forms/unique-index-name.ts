import { createHash } from "node:crypto";

/** Hashed, because PostgreSQL cuts a name at 63 bytes. */
export function uniqueIndexName(formName: string, field: string): string {
  return uniqueIndexPrefix(formName) + digest(field);
}

export function uniqueIndexPrefix(formName: string): string {
  return `csv_form_unique_${digest(formName)}_`;
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
