import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { formatCount } from "./format";
import { TONE_TEXT, type Tone } from "./tone";

export function StatGroup({ className, ...props }: ComponentProps<"dl">) {
  return (
    <dl
      className={cn(
        "flex flex-wrap gap-px overflow-hidden rounded-xl border bg-border shadow-card",
        className,
      )}
      {...props}
    />
  );
}

interface StatProps {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
  /** Colours the value, unless it is 0. */
  tone?: Tone;
}

/** One figure of a `StatGroup`. It is a `dt` and a `dd`, so a test finds it by `data-stat`. */
export function Stat({ label, value, hint, tone }: StatProps) {
  return (
    <div className="flex-1 basis-28 bg-card px-4 py-3.5 sm:px-5">
      <dt className="text-[13px] whitespace-nowrap text-muted-foreground">{label}</dt>
      <dd
        data-stat={label}
        className={cn(
          "mt-0.5 text-2xl font-semibold tracking-tight whitespace-nowrap tabular-nums",
          value === 0 ? TONE_TEXT.neutral : tone && TONE_TEXT[tone],
        )}
      >
        {typeof value === "number" ? formatCount(value) : value}
      </dd>
      {hint && <dd className="mt-0.5 text-xs text-muted-foreground">{hint}</dd>}
    </div>
  );
}
