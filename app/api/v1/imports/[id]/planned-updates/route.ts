import { requireImport } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { answer } from "@/lib/api/answer";
import { exactPage } from "@/lib/api/exact-page";
import { importOperations } from "@/lib/api/operations/imports";
import { visibleUpdates } from "@/lib/auth/visible-updates";
import { listPlannedUpdates } from "@/lib/importing/list-planned-updates";

export const GET = route(async (request, { params }) => {
  const { viewer, summary } = await requireImport((await params).id);
  return answer(importOperations.listPlannedUpdates, request, viewer, async ({ query }) =>
    visibleUpdates(viewer, exactPage(await listPlannedUpdates(summary.importId, query), query)),
  );
});
