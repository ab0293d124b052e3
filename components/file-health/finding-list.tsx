import { ChevronRight } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { formatCount } from "@/components/ui/format";
import { type Finding, FINDINGS, type FindingType, type LintReport } from "@/lib/lint/types";

const LEVELS = {
  errors: { label: "Error", tone: "danger" },
  warnings: { label: "Warning", tone: "warning" },
  info: { label: "Note", tone: "neutral" },
} as const;

export function FindingList({ report }: { report: LintReport }) {
  const findings = [...report.errors, ...report.warnings, ...report.info];
  return (
    <ul className="divide-y">
      {[...new Set(findings.map(({ type }) => type))].map((type) => (
        <li key={type}>
          <FindingGroup
            type={type}
            total={report.counts[type] ?? 0}
            findings={findings.filter((finding) => finding.type === type)}
          />
        </li>
      ))}
    </ul>
  );
}

function FindingGroup({ type, total, findings }: { type: FindingType; total: number; findings: Finding[] }) {
  const [level, title] = FINDINGS[type];
  return (
    <details className="group/finding">
      <summary className="flex list-none items-center gap-2 rounded-lg px-4 py-2.5 sm:px-5 [&::-webkit-details-marker]:hidden">
        <ChevronRight
          className="size-4 shrink-0 text-muted-foreground transition-transform group-open/finding:rotate-90"
          aria-hidden
        />
        <span className="min-w-0 flex-1">
          {title}
          {total > 1 && <span className="text-muted-foreground tabular-nums"> ({formatCount(total)})</span>}
        </span>
        <Badge tone={LEVELS[level].tone}>{LEVELS[level].label}</Badge>
      </summary>
      <div className="space-y-1.5 pr-4 pb-3 pl-10 text-[13px] wrap-anywhere text-muted-foreground sm:pr-5 sm:pl-11">
        {findings.map(({ row, column, message }, i) => (
          <p key={i}>
            {(row ?? column) !== null && (
              <span className="font-medium text-foreground">{placeOf(row, column)}: </span>
            )}
            {message}
          </p>
        ))}
        {total > findings.length && <p>And {formatCount(total - findings.length)} more.</p>}
        <p className="font-mono text-xs">{type}</p>
      </div>
    </details>
  );
}

function placeOf(row: number | null, column: number | null): string {
  if (row === null) return `Column ${column}`;
  return `Line ${formatCount(row)}${column === null ? "" : `, column ${column}`}`;
}
