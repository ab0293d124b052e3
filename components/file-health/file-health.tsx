"use client";

import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { formatCount } from "@/components/ui/format";
import { Spinner } from "@/components/ui/spinner";
import type { LintReport } from "@/lib/lint/types";
import { FindingList } from "./finding-list";
import { useFileHealth } from "./use-file-health";

export function FileHealth({ importId }: { importId: string }) {
  const { result, pending, checkAll, retry } = useFileHealth(importId);
  const report = result?.ok ? result.data : undefined;
  return (
    <Card role="region" aria-label="File health">
      <CardHeader
        title="File health"
        description={
          <span role="status">
            {report ? verdictOf(report) : "How well the file keeps to the CSV format."}
          </span>
        }
        actions={
          report &&
          !report.complete && (
            <Button size="sm" loading={pending} onClick={checkAll}>
              Check the whole file
            </Button>
          )
        }
      />
      {report ? (
        <FindingList report={report} />
      ) : (
        <CardBody>
          {result && !result.ok && !pending ? (
            <Alert
              tone="danger"
              actions={
                <Button size="sm" onClick={retry}>
                  Try again
                </Button>
              }
            >
              {result.error}
            </Alert>
          ) : (
            <p className="flex items-center gap-2 text-muted-foreground">
              <Spinner /> Checking the file…
            </p>
          )}
        </CardBody>
      )}
    </Card>
  );
}

function verdictOf({ valid, warnings, complete, lastLine }: LintReport): string {
  const scope = complete ? "the file" : `the first ${formatCount(lastLine)} lines`;
  if (valid) return `No ${warnings.length > 0 ? "errors" : "problems"} in ${scope}.`;
  return `Found in ${scope}. You can still import: a row that cannot be read is set aside for you to fix.`;
}
