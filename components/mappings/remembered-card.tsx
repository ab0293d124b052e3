import { History } from "lucide-react";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import type { RememberedMapping } from "@/lib/importing/history/types";
import { RememberedItem } from "./remembered-item";

export function RememberedCard({
  mappings,
  labels,
}: {
  mappings: RememberedMapping[];
  labels: Map<string, string>;
}) {
  return (
    <Card>
      <CardHeader
        title="Remembered mappings"
        description="A file with the same headers gets the mapping that was last confirmed for them. Newest first."
      />
      {mappings.length === 0 ? (
        <EmptyState
          icon={History}
          title="Nothing remembered yet"
          description="Confirm a mapping while importing a file, and the same export needs no change next time."
        />
      ) : (
        <ul aria-label="Remembered mappings" className="max-h-[34rem] divide-y overflow-y-auto">
          {mappings.map((mapping) => (
            <RememberedItem key={mapping.id} mapping={mapping} labels={labels} />
          ))}
        </ul>
      )}
    </Card>
  );
}
