import { callAction, type ActionResult } from "./call-action";

/** Calls the HTTP API with the browser's session. `path` is what follows `/api/v1`. */
export function callApi<T>(method: "GET" | "POST", path: string): Promise<ActionResult<T>> {
  return callAction<T>(async () => {
    const response = await fetch(`/api/v1${path}`, { method, cache: "no-store" });
    const body = await response.json();
    return response.ok ? { ok: true, data: body } : { ok: false, code: body.code, error: body.detail };
  });
}
