import { useTransition } from "react";
import { Button } from "@/components/ui/button";
import type { RowAction } from "@/lib/review/act-on-rows";
import type { FailedRow } from "@/lib/review/types";
import { isUnresolved } from "./shown-row";

type Action = RowAction["action"];

const ACTIONS: { action: Action; label: string; appliesTo(row: FailedRow): boolean }[] = [
  {
    action: "retry",
    label: "Try again",
    appliesTo: (row) => row.state === "open" && row.problems.some(({ code }) => code === "refused"),
  },
  {
    action: "revert",
    label: "Take back edits",
    appliesTo: (row) => isUnresolved(row) && (row.editedCells !== null || row.editedRawLine !== null),
  },
  { action: "dismiss", label: "Dismiss", appliesTo: isUnresolved },
  { action: "restore", label: "Restore", appliesTo: (row) => row.state === "dismissed" },
];

interface RowActionsProps {
  rows: FailedRow[];
  /** Completes each button's name for a screen reader: "line 7". */
  target: string;
  onAction(action: Action): Promise<void>;
}

/** A button for each action that applies to any of the rows. */
export function RowActions({ rows, target, onAction }: RowActionsProps) {
  const [pending, startTransition] = useTransition();
  return ACTIONS.filter(({ appliesTo }) => rows.some(appliesTo)).map(({ action, label }) => (
    <Button
      key={action}
      size="sm"
      aria-label={`${label}: ${target}`}
      aria-disabled={pending}
      onClick={() => !pending && startTransition(() => onAction(action))}
    >
      {label}
    </Button>
  ));
}
