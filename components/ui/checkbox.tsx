import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

interface CheckboxProps extends Omit<ComponentProps<"input">, "type"> {
  /** Without one, give the box an `aria-label`. */
  label?: ReactNode;
}

export function Checkbox({ label, className, ...props }: CheckboxProps) {
  const box = (
    <input type="checkbox" className={cn("size-4 shrink-0 accent-primary", !label && className)} {...props} />
  );
  if (!label) return box;
  return (
    <label className={cn("inline-flex min-h-6 items-center gap-2", className)}>
      {box}
      {label}
    </label>
  );
}
