import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Textarea } from "@/components/ui/textarea";
import { toFormName } from "@/lib/forms/names";
import type { Draft } from "./draft";
import type { Problems } from "./draft-problems";
import { LinesField } from "./lines-field";

interface AboutCardProps {
  draft: Draft;
  problems: Problems;
  isStored: boolean;
  edit(change: (draft: Draft) => Draft): void;
}

const nameFor = (title: string) => title && toFormName(title.toLowerCase());

export function AboutCard({ draft, problems, isStored, edit }: AboutCardProps) {
  const change = (changes: Partial<Draft>) => edit((current) => ({ ...current, ...changes }));
  const nameFollowsTitle = !isStored && draft.name === nameFor(draft.title);
  const prose = (option: "description" | "context" | "source", label: string, hint: string) => (
    <Field label={label} hint={hint} error={problems[option]}>
      <Textarea
        rows={2}
        className="min-h-16"
        value={draft[option] ?? ""}
        onChange={(event) => change({ [option]: event.target.value })}
      />
    </Field>
  );

  return (
    <Card>
      <CardHeader title="About this form" />
      <CardBody className="space-y-4">
        <Field label="Title" error={problems.title}>
          <Input
            value={draft.title}
            onChange={({ target: { value } }) =>
              change(nameFollowsTitle ? { title: value, name: nameFor(value) } : { title: value })
            }
          />
        </Field>
        <Field
          label="Name"
          hint="Used in addresses and commands. It cannot change later."
          error={problems.name}
        >
          <Input
            className="font-mono read-only:bg-muted"
            spellCheck={false}
            readOnly={isStored}
            value={draft.name}
            onChange={(event) => change({ name: event.target.value })}
          />
        </Field>
        {prose("description", "Purpose", "Tells uploaders what belongs here.")}
        <details open={problems.context || problems.source || problems.nullWords ? true : undefined}>
          <summary className="cursor-pointer rounded-sm text-[13px] font-medium">More settings</summary>
          <div className="mt-4 space-y-4">
            {prose("context", "Context", "Your line of business. It helps an AI service to match columns.")}
            {prose("source", "Source", "Where the files come from, such as a supplier's system.")}
            <LinesField
              label="Words that mean empty"
              hint="One a line, instead of the usual N/A and NULL. Text fields keep them."
              error={problems.nullWords}
              lines={draft.nullWords}
              onChange={(nullWords) => change({ nullWords })}
            />
          </div>
        </details>
      </CardBody>
    </Card>
  );
}
