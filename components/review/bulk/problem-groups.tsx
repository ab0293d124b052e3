"use client";

import { CircleCheck } from "lucide-react";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { plural } from "@/components/ui/format";
import type { FailedRowCounts, SuggestedGroup } from "@/lib/review/types";
import { ImportFixedButton } from "../import-fixed-button";
import type { ReviewSubject } from "../review-subject";
import { FixButton } from "./fix-button";
import { ProblemGroup } from "./problem-group";

interface ProblemGroupsProps {
  subject: ReviewSubject;
  groups: SuggestedGroup[];
  counts: FailedRowCounts;
}

export function ProblemGroups({ subject, groups, counts }: ProblemGroupsProps) {
  const { open, ready } = counts.states;
  const scale = Math.max(1, ...groups.map((group) => group.values[0].count));
  const problems = counts.columns.reduce((sum, { count }) => sum + count, 0);
  const unlisted = problems - groups.reduce((sum, { count }) => sum + count, 0);

  return (
    <Card>
      <CardHeader
        title="Problems by column and value"
        description={`${plural(open, "row")} still to fix. Each fix shows what it would mend before you apply it.`}
        actions={
          <>
            {subject.fields.some((field) => field.columns.length > 0) && (
              <FixButton subject={subject} start={{ kind: "find_replace" }}>
                Fix any column
              </FixButton>
            )}
            <ImportFixedButton importId={subject.importId} ready={ready} />
          </>
        }
      />
      {groups.map((group) => (
        <ProblemGroup
          key={JSON.stringify([group.field, group.code, group.message])}
          subject={subject}
          group={group}
          scale={scale}
        />
      ))}
      {unlisted > 0 && (
        <p className="px-4 py-3 text-muted-foreground sm:px-5">
          {plural(unlisted, "rarer problem")} will show here as these are mended.
        </p>
      )}
      {groups.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title="No problem is left"
          description="Import the fixed rows to finish."
        />
      )}
    </Card>
  );
}
