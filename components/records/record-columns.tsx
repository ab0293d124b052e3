import { columnHelper } from "@/components/table/columns";
import { cn } from "@/components/ui/cn";
import { textOf } from "@/components/wizard/stored-value";
import type { FormDefinition, Row } from "@/lib/forms/types";
import type { Value } from "@/lib/values/types";

const LONG_TEXT = 48;

const helper = columnHelper<Row>();

export function recordColumns({ fields, identifier }: FormDefinition) {
  return helper.columns(
    fields.map(({ name, label, type }) =>
      helper.accessor((record) => record[name], {
        id: name,
        header: label,
        cell: ({ getValue }) => <RecordValue value={getValue()} />,
        meta: {
          className: cn(
            "align-top whitespace-nowrap tabular-nums",
            (type === "integer" || type === "decimal") && "text-right",
            identifier.includes(name) && "font-medium",
          ),
        },
      }),
    ),
  );
}

function RecordValue({ value }: { value: Value }) {
  if (value === null) return null;
  const text = textOf(value);
  if (text.length <= LONG_TEXT) return text;
  return (
    <details className="group w-80">
      <summary className="cursor-pointer truncate group-open:wrap-anywhere group-open:whitespace-pre-wrap">
        {text}
      </summary>
    </details>
  );
}
