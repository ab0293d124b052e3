import { requireViewer } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { answer } from "@/lib/api/answer";
import { formOperations } from "@/lib/api/operations/forms";
import { definitionOf } from "@/lib/forms/definition-of";
import { listForms } from "@/lib/importing/forms/list-forms";

export const GET = route(async (request) => {
  const viewer = await requireViewer();
  return answer(formOperations.listForms, request, viewer, async () => ({
    items: (await listForms()).map(definitionOf),
  }));
});
