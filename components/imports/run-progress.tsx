"use client";

import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card, CardBody } from "@/components/ui/card";
import { formatCount, formatDuration, formatPercent } from "@/components/ui/format";
import { ProgressBar } from "@/components/ui/progress-bar";
import { Spinner } from "@/components/ui/spinner";
import { Stat, StatGroup } from "@/components/ui/stat";
import type { ImportSummary } from "@/lib/importing/types";
import { useLiveImport } from "./use-live-import";

const UNKNOWN = "–";

interface RunProgressProps {
  initial: ImportSummary;
  title: string;
  description: string;
  actions?: ReactNode;
}

/** The live figures of an import, a dry run or an undo. */
export function RunProgress({ initial, title, description, actions }: RunProgressProps) {
  const { summary, error } = useLiveImport(initial);
  const { status, progress, rowsPerSecond, secondsLeft, undo } = summary;
  const undoing = initial.status === "undoing";
  const undone = (undo.removed + undo.restored + undo.conflicts) / (summary.created + summary.updated || 1);
  const share = Math.min(1, undoing ? undone : progress);
  return (
    <div className="space-y-4">
      {error && (
        <Alert tone="warning" title="These figures may be out of date">
          {error} The work goes on without this page, which keeps trying.
        </Alert>
      )}
      <Card>
        <CardBody className="space-y-4">
          <div className="flex flex-wrap items-center gap-3">
            <div className="flex-1 basis-64">
              <h2 className="flex items-center gap-2 text-base font-semibold" aria-live="polite">
                <Spinner className="text-primary" />
                {status === "pending" ? "Waiting for a worker" : title}
              </h2>
              <p className="mt-0.5 text-muted-foreground">{description}</p>
            </div>
            {actions}
          </div>
          <div className="flex items-center gap-3">
            <ProgressBar label={title} value={share > 0 ? share : null} className="flex-1" />
            <span className="w-10 text-right font-medium tabular-nums">{formatPercent(share)}</span>
          </div>
        </CardBody>
      </Card>
      {undoing ? (
        <StatGroup>
          <Stat label="Removed" value={undo.removed} />
          <Stat label="Restored" value={undo.restored} />
          <Stat label="Left alone" value={undo.conflicts} tone="warning" />
        </StatGroup>
      ) : (
        <StatGroup>
          <Stat label="Rows done" value={summary.total} />
          <Stat label="Failed so far" value={summary.failed} tone="danger" />
          <Stat label="Rows a second" value={rowsPerSecond === null ? UNKNOWN : formatCount(rowsPerSecond)} />
          <Stat label="Time left" value={secondsLeft === null ? UNKNOWN : formatDuration(secondsLeft)} />
        </StatGroup>
      )}
    </div>
  );
}
