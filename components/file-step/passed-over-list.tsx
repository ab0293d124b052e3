import { Card, CardHeader } from "@/components/ui/card";
import { formatCount, plural } from "@/components/ui/format";
import type { PassedOver } from "@/lib/reading/types";

const MAX_SHOWN = 20;

export function PassedOverList({ stretches }: { stretches: PassedOver[] }) {
  if (stretches.length === 0) return null;
  return (
    <Card>
      <CardHeader
        title="Passed over"
        description="These lines are not part of the table, and are not imported."
      />
      <ul className="divide-y text-[13px] *:flex *:gap-4 *:px-4 *:py-2 sm:*:px-5">
        {stretches.slice(0, MAX_SHOWN).map(({ line, lastLine, reason }) => (
          <li key={`${line} ${reason}`}>
            <span className="min-w-24 shrink-0 text-muted-foreground tabular-nums">
              {line === lastLine
                ? `Line ${formatCount(line)}`
                : `Lines ${formatCount(line)}–${formatCount(lastLine)}`}
            </span>
            <span className="wrap-anywhere first-letter:uppercase">{reason}</span>
          </li>
        ))}
        {stretches.length > MAX_SHOWN && <li>And {plural(stretches.length - MAX_SHOWN, "more place")}.</li>}
      </ul>
    </Card>
  );
}
