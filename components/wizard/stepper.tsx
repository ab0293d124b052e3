import { Check } from "lucide-react";
import Link from "next/link";
import { cn } from "@/components/ui/cn";

const STEPS = ["Upload", "File", "Mapping", "Check"] as const;

export type Step = (typeof STEPS)[number];

/** The steps before the current one are links, where `links` has an address for them. */
export function Stepper({ current, links = {} }: { current: Step; links?: Partial<Record<Step, string>> }) {
  const position = STEPS.indexOf(current);
  return (
    <nav aria-label="Steps">
      <ol className="flex items-center text-[13px] font-medium">
        {STEPS.map((step, index) => {
          const href = index < position ? links[step] : undefined;
          const content = (
            <>
              <span
                aria-hidden
                className={cn(
                  "grid size-6 place-items-center rounded-full border border-input bg-card text-xs",
                  index < position && "border-primary-border bg-primary-soft text-primary",
                  index === position && "border-primary bg-primary text-primary-foreground",
                )}
              >
                {index < position ? <Check className="size-3.5" /> : index + 1}
              </span>
              {step}
            </>
          );
          return (
            <li
              key={step}
              aria-current={step === current ? "step" : undefined}
              className="flex items-center gap-1.5 text-muted-foreground not-first:before:mx-1 not-first:before:-mr-0.5 not-first:before:h-px not-first:before:w-2 not-first:before:bg-input aria-[current]:text-foreground sm:not-first:before:mx-1 sm:not-first:before:ml-2.5 sm:not-first:before:w-6"
            >
              {href ? (
                <Link href={href} className="flex items-center gap-1.5 rounded-full hover:text-foreground">
                  {content}
                </Link>
              ) : (
                content
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
