"use client";

import { FilterSelect } from "@/components/table/filter-select";
import { useUrlState } from "@/components/table/use-url-state";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { STATUSES } from "@/components/ui/status-badge";

const STATUS_OPTIONS = Object.entries(STATUSES).map(([value, { label }]) => ({ value, label }));
const DATES = [
  { name: "from", label: "From" },
  { name: "to", label: "To" },
] as const;

export function ImportFilters({ forms }: { forms: { value: string; label: string }[] }) {
  const { values, set } = useUrlState("form", "status", "from", "to", "zone");
  // The table shows local times, so the server has to know whose days these are.
  const setDate = (name: string, date: string) =>
    set({ [name]: date || null, zone: Intl.DateTimeFormat().resolvedOptions().timeZone }, "replace");

  return (
    <div
      role="search"
      aria-label="Filters"
      className="grid grid-cols-2 gap-3 border-b p-4 sm:flex sm:flex-wrap sm:items-center sm:px-5"
    >
      <FilterSelect
        name="form"
        label="Form"
        className="sm:w-44"
        options={[{ value: "", label: "All forms" }, ...forms]}
      />
      <FilterSelect
        name="status"
        label="Status"
        className="sm:w-44"
        options={[{ value: "", label: "All statuses" }, ...STATUS_OPTIONS]}
      />
      {DATES.map(({ name, label }) => (
        <label
          key={name}
          className="flex gap-x-2 gap-y-1 text-[13px] text-muted-foreground max-sm:flex-col sm:items-center"
        >
          {label}
          <Input
            type="date"
            max="9999-12-31"
            value={values[name] ?? ""}
            onChange={(event) => setDate(name, event.target.value)}
          />
        </label>
      ))}
      {(values.form || values.status || values.from || values.to) && (
        <Button
          variant="ghost"
          onClick={() => set({ form: null, status: null, from: null, to: null, zone: null })}
        >
          Clear filters
        </Button>
      )}
    </div>
  );
}
