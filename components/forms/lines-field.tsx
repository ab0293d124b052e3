import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/textarea";

interface LinesFieldProps {
  label: string;
  hint: string;
  error?: string;
  lines: string[] | undefined;
  onChange(lines: string[]): void;
}

/** A list with one item a line, so that it can be pasted from a spreadsheet and items may hold commas. */
export function LinesField({ lines = [], onChange, ...field }: LinesFieldProps) {
  return (
    <Field {...field}>
      <Textarea
        rows={3}
        value={lines.join("\n")}
        onChange={(event) => onChange(event.target.value.split("\n"))}
      />
    </Field>
  );
}
