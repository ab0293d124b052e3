import { Alert } from "@/components/ui/alert";
import { plural } from "@/components/ui/format";
import { Stat, StatGroup } from "@/components/ui/stat";
import type { FormOutline } from "@/components/wizard/form-outline";
import { WarningList } from "@/components/wizard/warning-list";
import type { VisibleUpdate } from "@/lib/auth/visible-updates";
import type { Warning } from "@/lib/errors";
import type { ImportDetails, Paged } from "@/lib/importing/types";
import type { FailureGroup } from "@/lib/review/types";
import { CommonProblems } from "./common-problems";
import { PlannedUpdates } from "./planned-updates";

export interface Findings {
  problems: FailureGroup[];
  updates: Paged<VisibleUpdate>;
}

interface CheckResultProps {
  form: FormOutline;
  check: ImportDetails;
  findings: Findings;
  mappingHref: string;
}

export function CheckResult({ form, check, findings: { problems, updates }, mappingHref }: CheckResultProps) {
  const labelOf = (name: string) => form.fields.find((field) => field.name === name)?.label ?? name;
  const allGood = check.failed === 0 && check.imported > 0;
  return (
    <>
      <StatGroup>
        <Stat label="To create" value={check.created} tone="success" />
        <Stat label="To update" value={check.updated} tone="info" />
        <Stat label="Unchanged" value={check.unchanged} />
        <Stat label="To skip" value={check.skipped} />
        <Stat label="Will fail" value={check.failed} tone="danger" />
      </StatGroup>
      {allGood && (
        <Alert tone="success">
          {check.unchanged === check.imported
            ? "Every row is already stored as it is. Importing would change nothing."
            : "No row has a problem. Nothing is saved until you start the import."}
        </Alert>
      )}
      {problems.length > 0 && (
        <CommonProblems groups={problems} labelOf={labelOf} mappingHref={mappingHref} />
      )}
      {updates.total > 0 && (
        <PlannedUpdates updates={updates} labelOf={labelOf} identifier={form.identifier} />
      )}
      <WarningList warnings={warningsOf(check)} />
    </>
  );
}

const SHOWN_BY_THE_FRAME = ["duplicate_file", "parent_not_stored"];
const MAX_UNUSED = 3;

/** A wide file has a warning for each unused column, which would bury the others. */
function warningsOf({ warnings }: ImportDetails): Warning[] {
  const shown = warnings.filter(({ code }) => !SHOWN_BY_THE_FRAME.includes(code));
  const unused = shown.filter(({ code }) => code === "column_unmapped");
  if (unused.length <= MAX_UNUSED) return shown;
  const message = `${plural(unused.length, "column")} are matched to no field, so they are not imported.`;
  return [...shown.filter((warning) => !unused.includes(warning)), { code: "column_unmapped", message }];
}
