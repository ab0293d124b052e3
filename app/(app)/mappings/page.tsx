import { redirect } from "next/navigation";
import { requireAdmin } from "@/app/_access/guards";
import { listForms } from "@/lib/importing/forms/list-forms";

export default async function MappingsIndexPage() {
  await requireAdmin();
  const [form] = await listForms();
  redirect(`/mappings/${encodeURIComponent(form.name)}`);
}
