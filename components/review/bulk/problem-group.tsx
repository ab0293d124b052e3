import { Lightbulb } from "lucide-react";
import Link from "next/link";
import { useTransition } from "react";
import { plural } from "@/components/ui/format";
import type { SuggestedGroup } from "@/lib/review/types";
import { fieldTitle } from "../field-title";
import type { ReviewSubject } from "../review-subject";
import { useRowAction } from "../use-row-action";
import { Bar } from "./bar";
import { FixButton } from "./fix-button";
import { FIX_LABELS, type FixDraft } from "./fix-draft";
import { groupFilter, rowsHref } from "./group-filter";

interface ProblemGroupProps {
  subject: ReviewSubject;
  group: SuggestedGroup;
  /** The count that fills a bar, the same for every group so that bars compare. */
  scale: number;
}

export function ProblemGroup({ subject, group, scale }: ProblemGroupProps) {
  const runRowAction = useRowAction(subject.importId);
  const [dismissing, startDismissing] = useTransition();
  const field = subject.fields.find(({ name, columns }) => name === group.field && columns.length > 0);
  const name = `${group.field ? `${fieldTitle(subject.fields, group.field)} ` : ""}${group.message}`;
  const filter = groupFilter(group);
  const filled = group.values.filter(({ value }) => value?.trim());
  const unlisted = group.count - group.values.reduce((sum, { count }) => sum + count, 0);
  const offered: Partial<Record<FixDraft["kind"], boolean>> = {
    suggest: group.values.some(({ suggestion }) => suggestion !== null),
    fill: filled.length < group.values.length,
    find_replace: filled.length > 0,
    clear: filled.length > 0 && !field?.required,
  };
  const kinds = (Object.keys(offered) as FixDraft["kind"][]).filter((kind) => offered[kind]);

  return (
    <section
      aria-label={name}
      className="grid gap-x-8 gap-y-3 border-b px-4 py-4 last:border-b-0 sm:px-5 lg:grid-cols-[2fr_3fr]"
    >
      <div className="min-w-0">
        <h3 className="wrap-anywhere">
          {group.field && <span className="font-semibold">{fieldTitle(subject.fields, group.field)} </span>}
          {group.message}
        </h3>
        <p className="mt-0.5 flex flex-wrap items-center gap-x-4 text-[13px] *:min-h-6 *:content-center">
          <Link href={rowsHref(subject.importId, filter)} prefetch={false} className="link">
            Show {plural(group.count, "row")}
          </Link>
          {filter && (
            <button
              type="button"
              className="link disabled:opacity-50"
              disabled={dismissing}
              onClick={() => startDismissing(() => runRowAction({ action: "dismiss", rows: filter }))}
            >
              Dismiss {plural(group.count, "row")}
            </button>
          )}
        </p>
        <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
          {field &&
            kinds.map((kind) => (
              <FixButton key={kind} subject={subject} start={{ kind, field: field.name }}>
                {kind === "suggest" && <Lightbulb className="text-primary" aria-hidden />}
                {FIX_LABELS[kind]}
              </FixButton>
            ))}
        </div>
      </div>
      <ul className="min-w-0 space-y-1.5 text-[13px]">
        {group.values.map(({ value, count, suggestion }) => (
          <li key={JSON.stringify(value)} className="flex items-center gap-2">
            <Bar
              count={count}
              scale={scale}
              href={rowsHref(subject.importId, groupFilter(group, value) ?? filter)}
            >
              {value?.trim() ? `“${value}”` : <i>{field ? "empty" : "the whole row"}</i>}
              {suggestion !== null && <span className="text-muted-foreground"> → “{suggestion}”?</span>}
            </Bar>
            <span className="flex w-20 shrink-0 justify-end">
              {field && value?.trim() && (
                <FixButton
                  variant="ghost"
                  aria-label={`Replace “${value}”`}
                  subject={subject}
                  start={{ field: field.name, from: value, to: suggestion ?? "" }}
                >
                  Replace
                </FixButton>
              )}
            </span>
          </li>
        ))}
        {unlisted > 0 && (
          <li className="px-2.5 text-muted-foreground">
            and {plural(unlisted, "row")} with{" "}
            {plural(group.distinctValues - group.values.length, "other value")}
          </li>
        )}
      </ul>
    </section>
  );
}
