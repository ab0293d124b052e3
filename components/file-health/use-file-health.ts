import { useEffect, useState } from "react";
import { type ActionResult, callAction } from "@/components/ui/call-action";
import type { LintReport } from "@/lib/lint/types";

const FIRST_LINES = 10_000;

/** Checks the first lines at once, and the whole file when asked. */
export function useFileHealth(importId: string) {
  const [request, setRequest] = useState({ whole: false });
  const [answer, setAnswer] = useState<{ request: object; result: ActionResult<LintReport> }>();

  useEffect(() => {
    const controller = new AbortController();
    const url = `/api/file-health/${importId}${request.whole ? "" : `?lines=${FIRST_LINES}`}`;
    void callAction<LintReport>(async () => {
      const response = await fetch(url, { signal: controller.signal });
      const body = await response.json();
      return response.ok ? { ok: true, data: body } : { ok: false, code: body.code, error: body.detail };
    }).then((result) => {
      if (!controller.signal.aborted) setAnswer({ request, result });
    });
    return () => controller.abort();
  }, [importId, request]);

  return {
    result: answer?.result,
    pending: answer?.request !== request,
    checkAll: () => setRequest({ whole: true }),
    retry: () => setRequest({ ...request }),
  };
}
