import { requireViewer } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { answer } from "@/lib/api/answer";
import { formOperations } from "@/lib/api/operations/forms";
import { toTableSchema } from "@/lib/forms/schema/to-table-schema";
import { findForm } from "@/lib/importing/forms/find-form";

export const GET = route(async (request, { params }) => {
  const viewer = await requireViewer();
  const form = await findForm((await params).name);
  return answer(formOperations.getTableSchema, request, viewer, async () => ({ ...toTableSchema(form) }));
});
