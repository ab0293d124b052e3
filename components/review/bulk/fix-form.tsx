import { useId, useState, type FormEvent } from "react";
import { applyBulkFixAction } from "@/app/(app)/imports/[id]/fix-actions";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { formatCount, plural } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import { useAction } from "@/components/ui/use-action";
import { useNotice } from "../notice";
import type { ReviewSubject } from "../review-subject";
import { FIX_LABELS, toBulkFix, type FixDraft } from "./fix-draft";
import { FixPreview } from "./fix-preview";
import { useFixPreview } from "./use-fix-preview";

interface FixFormProps {
  subject: ReviewSubject;
  start: Partial<FixDraft>;
  onDone(): void;
}

export function FixForm({ subject, start, onDone }: FixFormProps) {
  const fields = subject.fields.filter((field) => field.columns.length > 0);
  const [draft, setDraft] = useState<FixDraft>({
    kind: "replace",
    field: fields[0].name,
    from: "",
    to: "",
    matchCase: false,
    ...start,
  });
  const change = (part: Partial<FixDraft>) => setDraft({ ...draft, ...part });
  const fix = toBulkFix(draft);
  const preview = useFixPreview(subject.importId, fix);
  const changed = preview?.ok ? preview.data.changed : 0;
  const { run, pending, error } = useAction();
  const notify = useNotice();
  const choicesId = useId();

  const field = fields.find(({ name }) => name === draft.field);
  const replaces = draft.kind === "replace" || draft.kind === "find_replace";

  function apply(event: FormEvent) {
    event.preventDefault();
    if (!fix || changed === 0 || pending) return;
    run(
      () => applyBulkFixAction(subject.importId, fix),
      ({ changed, mended }) => {
        notify({
          tone: "success",
          text: `Changed ${plural(changed, "row")} and mended ${formatCount(mended)}.`,
        });
        onDone();
      },
    );
  }

  return (
    <form onSubmit={apply} className="flex flex-col gap-4">
      <div className="grid gap-3 sm:grid-cols-2">
        <Field label="Column">
          <Select value={draft.field} onChange={(event) => change({ field: event.target.value })}>
            {fields.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Fix">
          <Select
            value={draft.kind}
            onChange={(event) => change({ kind: event.target.value as FixDraft["kind"] })}
          >
            {Object.entries(FIX_LABELS).map(([kind, label]) => (
              <option key={kind} value={kind}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
        {replaces && (
          <Field label={draft.kind === "replace" ? "Value" : "Find"}>
            <Input
              autoFocus={!start.from}
              value={draft.from}
              onChange={(event) => change({ from: event.target.value })}
            />
          </Field>
        )}
        {(replaces || draft.kind === "fill") && (
          <Field
            label={replaces ? "Replace with" : "Fill with"}
            hint={draft.kind !== "find_replace" && field?.expects}
          >
            <Input
              autoFocus={Boolean(start.from) || start.kind === "fill"}
              list={field?.choices && choicesId}
              value={draft.to}
              onChange={(event) => change({ to: event.target.value })}
            />
          </Field>
        )}
      </div>
      <datalist id={choicesId}>
        {field?.choices?.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
      {draft.kind === "find_replace" && (
        <Checkbox
          label="Match upper and lower case"
          checked={draft.matchCase}
          onChange={(event) => change({ matchCase: event.target.checked })}
        />
      )}
      <FixPreview complete={fix !== null} preview={preview} />
      {error && <Alert tone="danger">{error}</Alert>}
      <DialogFooter>
        <DialogClose asChild>
          <Button>Cancel</Button>
        </DialogClose>
        <Button type="submit" variant="primary" aria-disabled={changed === 0} loading={pending}>
          {changed > 0 ? `Apply to ${plural(changed, "row")}` : "Apply"}
        </Button>
      </DialogFooter>
    </form>
  );
}
