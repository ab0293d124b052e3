import { redirect } from "next/navigation";
import { requireAdmin } from "@/app/_access/guards";
import { listForms } from "@/lib/importing/forms/list-forms";
import { listImports } from "@/lib/importing/list-imports";

/** Opens the form that was imported into last. */
export default async function RecordsIndexPage() {
  await requireAdmin();
  const [forms, imports] = await Promise.all([listForms(), listImports({ pageSize: 1 })]);
  const form = forms.find(({ name }) => name === imports.items[0]?.form) ?? forms[0];
  redirect(`/records/${encodeURIComponent(form.name)}`);
}
