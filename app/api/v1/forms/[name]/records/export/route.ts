import { requireAdmin } from "@/app/_access/guards";
import { route } from "@/app/_access/route";
import { formOperations } from "@/lib/api/operations/forms";
import { parseQuery } from "@/lib/api/parse-query";
import { downloadResponse } from "@/lib/exporting/download-response";
import { findForm } from "@/lib/importing/forms/find-form";
import { exportRecords } from "@/lib/records/export-records";

export const GET = route(async (request, { params }) => {
  await requireAdmin();
  const form = await findForm((await params).name);
  const options = parseQuery(formOperations.downloadRecords.query, request);
  return downloadResponse(exportRecords(form, options), `${form.name}-records`, options);
});
