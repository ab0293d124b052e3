import Link from "next/link";
import type { ReactNode } from "react";
import { plural } from "@/components/ui/format";

interface BarProps {
  count: number;
  /** The count that fills the bar. */
  scale: number;
  /** Where the rows are shown. */
  href: string;
  children: ReactNode;
}

/** One bar of the chart, with its label and count on top of it. */
export function Bar({ count, scale, href, children }: BarProps) {
  return (
    <Link
      href={href}
      prefetch={false}
      className="group relative flex h-8 min-w-0 flex-1 items-center gap-3 rounded-md bg-muted/50 px-2.5"
    >
      <span
        className="absolute inset-y-0 left-0 min-w-1 rounded-md bg-danger-border/45 group-hover:bg-danger-border/70"
        style={{ width: `${(count / scale) * 100}%` }}
      />
      <span className="relative min-w-0 flex-1 truncate whitespace-pre">{children}</span>{" "}
      <span className="relative shrink-0 font-medium tabular-nums">{plural(count, "row")}</span>
    </Link>
  );
}
