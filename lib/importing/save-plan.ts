import { asJson } from "./import-record";
import { assertPlanFits } from "./mapping/check-plan";
import { withoutPlanWarnings } from "./mapping/review-gate";
import { sameJson } from "./mapping/same-json";
import { updateDraft } from "./mapping/update-draft";
import { openImport } from "./open-import";
import type { ImportDetails } from "./types";

/** Keeps a mapping that is being edited. It has to be confirmed again. */
export async function savePlan(
  id: string,
  { plan, choices }: Pick<ImportDetails, "plan" | "choices">,
): Promise<void> {
  const { form, details } = await openImport(id);
  assertPlanFits(form, { ...details, plan, choices });
  if (sameJson([plan, choices], [details.plan, details.choices])) return;
  await updateDraft(id, { plan, choices, warnings: asJson(withoutPlanWarnings(details.warnings)) });
}
