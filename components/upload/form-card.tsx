import { ArrowRight, BookUser, Landmark, Package, Table2, Users, type LucideIcon } from "lucide-react";
import Link from "next/link";
import { createElement } from "react";
import { plural } from "@/components/ui/format";
import type { Form } from "@/lib/forms/types";

const ICONS = new Map<string, LucideIcon>([
  ["employee", Users],
  ["contact", BookUser],
  ["product", Package],
  ["transaction", Landmark],
]);

export function FormCard({ form }: { form: Form }) {
  const icon = ICONS.get(form.name) ?? Table2;
  const required = form.fields.filter((field) => field.required).length;
  return (
    <Link
      href={`/new/${encodeURIComponent(form.name)}`}
      className="group flex h-full flex-col rounded-xl border bg-card p-5 wrap-anywhere shadow-card transition-colors hover:border-primary"
    >
      <span className="mb-4 grid size-10 place-items-center rounded-lg border border-primary-border bg-primary-soft text-primary">
        {createElement(icon, { className: "size-5", strokeWidth: 1.75 })}
      </span>
      <h2 className="text-base font-semibold">{form.title}</h2>
      <p className="mt-1 line-clamp-3 text-muted-foreground">{form.description}</p>
      <p className="mt-auto flex items-center justify-between pt-4 text-xs text-muted-foreground">
        {plural(form.fields.length, "field")}, {required} required
        <ArrowRight className="size-4 group-hover:text-primary" aria-hidden />
      </p>
    </Link>
  );
}
