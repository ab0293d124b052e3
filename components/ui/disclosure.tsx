import { ChevronRight } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

/** A card that opens when its summary is clicked. */
export function Disclosure({
  summary,
  className,
  children,
  ...props
}: ComponentProps<"details"> & { summary: ReactNode }) {
  return (
    <details
      className={cn("group/disclosure min-w-0 rounded-xl border bg-card shadow-card", className)}
      {...props}
    >
      <summary className="flex list-none items-center gap-2 rounded-xl px-4 py-3 font-medium sm:px-5 [&::-webkit-details-marker]:hidden">
        <ChevronRight
          className="size-4 shrink-0 text-muted-foreground transition-transform group-open/disclosure:rotate-90"
          aria-hidden
        />
        {summary}
      </summary>
      <div className="border-t p-4 sm:p-5">{children}</div>
    </details>
  );
}
