import { Disclosure } from "@/components/ui/disclosure";
import { formatList, plural } from "@/components/ui/format";
import { describeStrategy } from "./describe-source";
import type { FileColumn } from "./file-columns";
import { useMapping } from "./mapping-context";

export function UnusedColumns() {
  const { columns, usesOf } = useMapping();
  const unused = columns.filter(({ index }) => usesOf(index).length === 0);
  if (unused.length === 0) return null;
  return (
    <Disclosure summary={`${plural(unused.length, "column")} will not be imported`}>
      <dl
        tabIndex={0}
        aria-label="Unused columns"
        className="grid max-h-80 grid-cols-[fit-content(40%)_1fr] gap-x-6 gap-y-2 overflow-y-auto text-[13px] wrap-anywhere"
      >
        {unused.map((column) => (
          <div key={column.index} className="contents">
            <dt className="font-medium">{column.name}</dt>
            <dd className="text-muted-foreground">{explain(column)}</dd>
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}

function explain({ match }: FileColumn): string {
  if (!match || match.field !== null) return "Left out by you.";
  const tried = match.attemptedStrategies.map(describeStrategy);
  return `${match.reason.replace(/\.$/, "")}.${tried.length > 0 ? ` Tried: ${formatList(tried)}.` : ""}`;
}
