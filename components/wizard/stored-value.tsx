import type { Value } from "@/lib/values/types";

export function textOf(value: Exclude<Value, null>): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return String(value);
}

export function StoredValue({ value }: { value: Value | undefined }) {
  if (value === null || value === undefined)
    return <span className="text-muted-foreground italic">empty</span>;
  return textOf(value);
}
