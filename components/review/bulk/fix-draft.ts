import type { BulkFix } from "@/lib/review/bulk/bulk-fix";

/** A bulk fix as it is being typed. It keeps every kind's texts, so that changing the kind loses none. */
export interface FixDraft {
  kind: BulkFix["kind"];
  field: string;
  from: string;
  to: string;
  matchCase: boolean;
}

export const FIX_LABELS: Record<BulkFix["kind"], string> = {
  replace: "Replace a value",
  find_replace: "Find and replace",
  fill: "Fill the empty cells",
  clear: "Clear the bad values",
  suggest: "Use the suggestions",
};

/** Null while the draft lacks a text that it needs. */
export function toBulkFix({ kind, field, from, to, matchCase }: FixDraft): BulkFix | null {
  switch (kind) {
    case "replace":
      return from === "" ? null : { kind, field, from, to };
    case "find_replace":
      return from === "" ? null : { kind, field, find: from, to, matchCase };
    case "fill":
      return to === "" ? null : { kind, field, to };
    default:
      return { kind, field };
  }
}
