import { failedRowsFilterSchema } from "@/lib/review/failed-rows-query";
import type { FailureGroup } from "@/lib/review/types";

/** The filter that gives a group's rows, or those with one of its values. Null when that is too long for a URL. */
export function groupFilter({ field, code, message }: FailureGroup, value?: string | null) {
  const filter = {
    state: "open" as const,
    type: code,
    ...(field && { column: field }),
    ...(code !== "repeated" && { message }),
    ...(value && { value }),
  };
  return failedRowsFilterSchema.safeParse(filter).success ? filter : null;
}

export function rowsHref(importId: string, filter: Record<string, string> | null): string {
  return `/imports/${importId}?${new URLSearchParams({ tab: "failed", ...filter })}`;
}
