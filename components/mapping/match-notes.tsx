import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { formatPercent } from "@/components/ui/format";
import type { FieldDefinition } from "@/lib/forms/types";
import { stepOf } from "@/lib/importing/plan";
import { describeReading, describeStrategy } from "./describe-source";
import { assignColumn } from "./edit-plan";
import { candidatesFor, matchOf } from "./field-matches";
import { focusField } from "./focus-field";
import { useMapping } from "./mapping-context";

const SOURCE_KINDS = { column: "Chosen by you", split: "Split", join: "Joined", constant: "Constant" };

/** Why a field has its column, and what else came close. */
export function MatchNotes({ field: { name, label } }: { field: FieldDefinition }) {
  const { columns, plan, unsure, labelOf, setPlan, accept } = useMapping();
  const step = stepOf(plan, name);
  const match = matchOf(name, plan, columns);
  const isUnsure = unsure.includes(name);

  const alternative = (text: string, confidence: number, field: string, column: number) => (
    <button
      key={`${column} ${field}`}
      type="button"
      className="link min-h-6 text-left"
      onClick={() => {
        setPlan(assignColumn(plan, field, column));
        focusField(field);
      }}
    >
      {text} ({formatPercent(confidence)})
    </button>
  );
  const otherColumns = candidatesFor(name, plan, columns).map(({ column, confidence }) =>
    alternative(column.name, confidence, name, column.index),
  );
  const otherFields = match?.runnersUp.map(({ field, confidence }) =>
    alternative(labelOf(field), confidence, field, match.index),
  );

  return (
    <>
      {step && (
        <Line>
          {match ? (
            <>
              <Badge tone={match.status === "suggested" ? "warning" : "success"}>
                {isUnsure && "Unsure · "}
                {formatPercent(match.confidence)}
              </Badge>
              {match.strategy && (
                <Badge title={`The ${match.strategy} strategy`}>{describeStrategy(match.strategy)}</Badge>
              )}
              <span className="flex-1 basis-32">{match.reason}</span>
            </>
          ) : (
            <Badge tone="info">{SOURCE_KINDS[step.source.kind]}</Badge>
          )}
          {describeReading(step).map((text) => (
            <Badge key={text} tone="info">
              {text}
            </Badge>
          ))}
          {isUnsure && (
            <Button
              size="sm"
              className="h-7"
              aria-label={`Accept the match for ${label}`}
              onClick={() => {
                accept(name);
                focusField(name);
              }}
            >
              <Check aria-hidden />
              Accept
            </Button>
          )}
        </Line>
      )}
      {otherFields && otherFields.length > 0 && <Line>Could also be {otherFields}</Line>}
      {otherColumns.length > 0 && (!step || isUnsure) && <Line>Perhaps {otherColumns}</Line>}
    </>
  );
}

function Line({ children }: { children: ReactNode }) {
  return (
    <div className="flex flex-wrap items-center gap-x-1.5 gap-y-1 text-xs wrap-anywhere text-muted-foreground">
      {children}
    </div>
  );
}
