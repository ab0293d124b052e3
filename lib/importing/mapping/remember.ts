import type { Form } from "../../forms/types";
import { rememberMapping } from "../history/remember-mapping";
import { isOwnDownload } from "../rows/field-text";
import type { Actor, ImportDetails } from "../types";

/** Remembers a mapping with its answers, the earlier ones that it still leans on included. */
export async function remember(
  form: Form,
  { layout, plan, formatHints }: Pick<ImportDetails, "layout" | "plan" | "formatHints">,
  actor: Actor,
): Promise<void> {
  if (isOwnDownload(layout)) return;
  const hints = new Map(Object.entries(formatHints));
  const steps = Object.entries(plan).map(([field, step]) => {
    const hint = hints.get(field);
    return [
      field,
      { ...step, dateOrder: step.dateOrder ?? hint?.dateOrder, decimal: step.decimal ?? hint?.decimal },
    ];
  });
  await rememberMapping({ form, layout, plan: Object.fromEntries(steps), actor });
}
