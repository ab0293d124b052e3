"use client";

import { useHydrated } from "./use-hydrated";

/** An ISO time in the reader's own zone and language. The server knows neither, and writes UTC. */
export function LocalTime({ value, className }: { value: string; className?: string }) {
  const text = useHydrated()
    ? new Date(value).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })
    : `${value.slice(0, 16).replace("T", " ")} UTC`;
  return (
    <time dateTime={value} className={className}>
      {text}
    </time>
  );
}
