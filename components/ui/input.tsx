import type { ComponentProps } from "react";
import { cn } from "./cn";

// 16px on a phone, where anything smaller makes Safari zoom in.
export const CONTROL_CLASSES =
  "w-full min-w-0 rounded-lg border border-input bg-card px-3 text-base font-normal text-foreground shadow-card -outline-offset-1 placeholder:text-muted-foreground disabled:opacity-50 aria-invalid:border-danger sm:text-sm";

export function Input({ className, ...props }: ComponentProps<"input">) {
  return <input className={cn(CONTROL_CLASSES, "h-9", className)} {...props} />;
}
