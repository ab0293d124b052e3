import { requireViewer } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { openApiDocument } from "@/lib/api/open-api-document";

export const GET = route(async () => {
  await requireViewer();
  return Response.json(openApiDocument());
});
