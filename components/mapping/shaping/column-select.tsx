import type { ComponentProps } from "react";
import { Select } from "@/components/ui/select";
import { useMapping } from "../mapping-context";

interface ColumnSelectProps extends Omit<ComponentProps<typeof Select>, "value" | "onChange"> {
  value: number;
  onChange(column: number): void;
}

export function ColumnSelect({ onChange, ...props }: ColumnSelectProps) {
  return (
    <Select {...props} onChange={(event) => onChange(Number(event.target.value))}>
      {useMapping().columns.map(({ index, name }) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </Select>
  );
}
