import { useState } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";

const OTHER = "other";

interface SeparatorFieldProps {
  label: string;
  /** By name, since a space cannot be seen in a text box. */
  common: Record<string, string>;
  value: string;
  onChange(separator: string): void;
}

export function SeparatorField({ label, common, value, onChange }: SeparatorFieldProps) {
  const [typed, setTyped] = useState(!Object.values(common).includes(value));
  return (
    <div className="flex items-end gap-2">
      <Field label={label} className="flex-1">
        <Select
          value={typed ? OTHER : value}
          onChange={({ target }) => {
            setTyped(target.value === OTHER);
            onChange(target.value === OTHER ? "" : target.value);
          }}
        >
          {Object.entries(common).map(([name, separator]) => (
            <option key={name} value={separator}>
              {name}
            </option>
          ))}
          <option value={OTHER}>Other text</option>
        </Select>
      </Field>
      {typed && (
        <Input
          aria-label="Separator text"
          required
          maxLength={20}
          className="w-20"
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </div>
  );
}
