import { Pagination } from "@/components/table/pagination";
import { Card, CardHeader } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { formatList } from "@/components/ui/format";
import { Table, Td, Th } from "@/components/ui/table";
import { StoredValue } from "@/components/wizard/stored-value";
import type { VisibleUpdate } from "@/lib/auth/visible-updates";
import type { Paged } from "@/lib/importing/types";

interface PlannedUpdatesProps {
  updates: Paged<VisibleUpdate>;
  identifier: string[];
  labelOf(field: string): string;
}

export function PlannedUpdates({ updates, identifier, labelOf }: PlannedUpdatesProps) {
  return (
    <Card>
      <CardHeader title="Updates" description="Each stored value that the file would change." />
      <Table label="Updates, before and after" className="text-[13px]">
        <thead>
          <tr>
            <Th className="w-px">Line</Th>
            <Th>{formatList(identifier.map(labelOf)) || "Record"}</Th>
            <Th>Field</Th>
            <Th className="w-3/10">Before</Th>
            <Th className="w-3/10">After</Th>
          </tr>
        </thead>
        <tbody>
          {updates.items.flatMap(({ line, identifier, changes }) =>
            changes.map(({ field, before, after }, index) => (
              <tr
                key={`${line} ${field}`}
                className={cn("align-baseline", index > 0 && "border-t-0! *:pt-0")}
              >
                <Td className="text-muted-foreground tabular-nums">
                  <span className={cn(index > 0 && "sr-only")}>{line}</span>
                </Td>
                <Td className="max-w-64 truncate font-medium">{index === 0 && identifier}</Td>
                <Td className="whitespace-nowrap text-muted-foreground">{labelOf(field)}</Td>
                <Td className="min-w-32 wrap-anywhere">
                  {before === undefined ? (
                    <span className="text-muted-foreground">Shown to admins only</span>
                  ) : (
                    <del className="rounded-sm bg-danger-soft box-decoration-clone px-1.5 py-0.5 text-danger no-underline">
                      <StoredValue value={before} />
                    </del>
                  )}
                </Td>
                <Td className="min-w-32 wrap-anywhere">
                  <ins className="rounded-sm bg-success-soft box-decoration-clone px-1.5 py-0.5 text-success no-underline">
                    <StoredValue value={after} />
                  </ins>
                </Td>
              </tr>
            )),
          )}
        </tbody>
      </Table>
      <Pagination total={updates.total} page={updates.page} pageSize={updates.pageSize} />
    </Card>
  );
}
