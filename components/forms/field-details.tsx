import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Textarea } from "@/components/ui/textarea";
import { FieldRules, type FieldEditorProps } from "./field-rules";
import { isOffered } from "./field-types";
import { LinesField } from "./lines-field";

export function FieldDetails(props: FieldEditorProps) {
  const { field, problems, onChange } = props;
  const lines = (option: "aliases" | "choices" | "trueWords" | "falseWords", label: string, hint: string) =>
    (isOffered(option, field.type) || field[option]) && (
      <LinesField
        label={label}
        hint={hint}
        error={problems[option]}
        lines={field[option]}
        onChange={(value) => onChange({ [option]: value })}
      />
    );

  return (
    <div className="space-y-4 border-t bg-muted/40 px-4 py-4 sm:px-5">
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        {lines("choices", "Choices", "One a line. Any other value fails its row.")}
        <Field
          label="Description"
          hint="Shown to uploaders, and used to match their columns."
          error={problems.description}
        >
          <Textarea
            rows={3}
            value={field.description}
            onChange={(event) => onChange({ description: event.target.value })}
          />
        </Field>
        {lines("aliases", "Aliases", "Other headers that mean this field, one a line.")}
        {lines("trueWords", "Further words for yes", "One a line. The common ones are known already.")}
        {lines("falseWords", "Further words for no", "One a line.")}
      </div>
      <FieldRules {...props} />
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Field
          label="Field name"
          hint={
            field.nameLocked
              ? "Records are stored under this name, so only the label can change."
              : "Used in templates, exports and the API."
          }
          error={problems.name}
        >
          <Input
            className="font-mono read-only:bg-muted"
            spellCheck={false}
            readOnly={field.nameLocked}
            value={field.name}
            onChange={(event) => onChange({ name: event.target.value })}
          />
        </Field>
        <Checkbox
          className="self-start sm:mt-8"
          label="Unique: no two records share a value"
          checked={field.unique ?? false}
          onChange={(event) => onChange({ unique: event.target.checked })}
        />
      </div>
    </div>
  );
}
