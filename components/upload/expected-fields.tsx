import { Badge } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { formatList, plural } from "@/components/ui/format";
import { describeField } from "@/components/wizard/describe-field";
import type { FormOutline } from "@/components/wizard/form-outline";
import type { ReactNode } from "react";

export function ExpectedFields({ form, actions }: { form: FormOutline; actions: ReactNode }) {
  const labelsOf = (names: string[]) =>
    formatList(form.fields.filter(({ name }) => names.includes(name)).map(({ label }) => label));
  const rules = [
    `${plural(form.fields.length, "field")}.`,
    form.identifier.length > 0
      ? `Stored records are recognised by ${labelsOf(form.identifier)}.`
      : "Each row adds a record.",
    ...form.requireOneOf.map((names) => `A row needs at least one of ${labelsOf(names)}.`),
  ];
  return (
    <Card>
      <CardHeader title="What this form expects" description={rules.join(" ")} actions={actions} />
      <ul className="divide-y">
        {form.fields.map((field) => (
          <li key={field.name} className="flex items-baseline gap-4 px-4 py-2.5 wrap-anywhere sm:px-5">
            <div className="min-w-0 flex-1">
              <p className="flex flex-wrap items-center gap-x-2 font-medium">
                {field.label}
                {field.required && <Badge tone="info">Required</Badge>}
              </p>
              <p className="text-[13px] text-muted-foreground">{field.description}</p>
            </div>
            <p className="max-w-2/5 text-right text-xs text-muted-foreground">{describeField(field)}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
