"use client";

import { Select } from "@/components/ui/select";
import { useUrlState } from "./use-url-state";

interface FilterSelectProps {
  /** The search parameter. */
  name: string;
  label: string;
  /** The option with an empty value leaves the parameter out. */
  options: { value: string; label: string }[];
  className?: string;
}

export function FilterSelect({ name, label, options, className }: FilterSelectProps) {
  const { values, set } = useUrlState(name);
  return (
    <Select
      aria-label={label}
      className={className}
      value={values[name] ?? ""}
      onChange={(event) => set({ [name]: event.target.value || null })}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </Select>
  );
}
