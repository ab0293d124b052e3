import type { ActionResult } from "@/components/ui/call-action";
import type { FormDraft } from "@/lib/importing/forms/draft-from-file";

export async function requestDraft(kind: "sample" | "schema", file: File): Promise<ActionResult<FormDraft>> {
  const query = new URLSearchParams({ kind, fileName: file.name });
  const response = await fetch(`/api/form-drafts?${query}`, { method: "POST", body: file });
  const answer = await response.json();
  return response.ok ? { ok: true, data: answer } : { ok: false, code: answer.code, error: answer.detail };
}
