import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import type { Option } from "./read-choices";

const AUTOMATIC = "auto";

interface DetectedSelectProps {
  label: string;
  options: Option[];
  /** What the file is being read with. */
  inUse: string | null;
  /** What the person chose, if they overruled the detection. */
  chosen: string | undefined;
  onChange(value: string | undefined): void;
}

export function DetectedSelect({ label, options, inUse, chosen, onChange }: DetectedSelectProps) {
  const listed = chosen === undefined || options.some(([value]) => value === chosen);
  const all: Option[] = listed ? options : [...options, [chosen, chosen]];
  const detected = options.find(([value]) => value === inUse)?.[1] ?? inUse;
  // Options go by position, since a value can be empty, a tab, or the very word for automatic.
  return (
    <Field label={label}>
      <Select
        value={chosen === undefined ? AUTOMATIC : all.findIndex(([value]) => value === chosen)}
        onChange={({ target }) =>
          onChange(target.value === AUTOMATIC ? undefined : all[Number(target.value)][0])
        }
      >
        <option value={AUTOMATIC}>
          {chosen === undefined && detected ? `Detected: ${detected}` : "Automatic"}
        </option>
        {all.map(([value, text], index) => (
          <option key={value} value={index}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
