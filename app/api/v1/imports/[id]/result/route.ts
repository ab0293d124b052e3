import { requireImport } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { answer } from "@/lib/api/answer";
import { importOperations } from "@/lib/api/operations/imports";
import { getResult } from "@/lib/importing/get-result";

export const GET = route(async (request, { params }) => {
  const { viewer, summary } = await requireImport((await params).id);
  return answer(importOperations.getResult, request, viewer, () => getResult(summary.importId));
});
