import Link from "next/link";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { formatCount, plural } from "@/components/ui/format";
import type { FailureGroup } from "@/lib/review/types";

const MAX_GROUPS = 8;
const MAX_VALUES = 4;

interface CommonProblemsProps {
  groups: FailureGroup[];
  labelOf(field: string): string;
  mappingHref: string;
}

export function CommonProblems({ groups, labelOf, mappingHref }: CommonProblemsProps) {
  return (
    <Card>
      <CardHeader
        title="Commonest problems"
        description="A wrong column or an unknown value is best mended in the mapping. Single cells can be fixed after the import."
        actions={
          <Button size="sm" asChild>
            <Link href={mappingHref}>Change the mapping</Link>
          </Button>
        }
      />
      <ul aria-label="Commonest problems" className="divide-y">
        {groups.slice(0, MAX_GROUPS).map((group, index) => (
          <li key={index} className="flex gap-4 px-4 py-3 sm:px-5">
            <span className="min-w-16 shrink-0 font-medium whitespace-nowrap text-danger tabular-nums sm:min-w-24">
              {plural(group.count, "row")}
            </span>
            <div className="min-w-0 wrap-anywhere">
              <p className="first-letter:uppercase">
                {group.field && <span className="font-medium">{labelOf(group.field)} </span>}
                {group.message}
              </p>
              <p className="mt-0.5 text-xs text-muted-foreground empty:hidden">{examplesOf(group)}</p>
            </div>
          </li>
        ))}
        {groups.length > MAX_GROUPS && (
          <li className="px-4 py-3 text-[13px] text-muted-foreground sm:px-5">
            Rarer problems are listed after the import.
          </li>
        )}
      </ul>
    </Card>
  );
}

function examplesOf({ values, distinctValues }: FailureGroup): string {
  const shown = values
    .slice(0, MAX_VALUES)
    .flatMap(({ value, count }) =>
      value?.trim() ? [`“${value.slice(0, 60)}”${count > 1 ? ` × ${formatCount(count)}` : ""}`] : [],
    );
  const more = distinctValues - MAX_VALUES;
  return shown.join(", ") + (shown.length > 0 && more > 0 ? ` and ${plural(more, "other value")}` : "");
}
