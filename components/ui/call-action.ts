import { unstable_rethrow } from "next/navigation";
import type { ActionResult } from "@/app/_access/run-action";

export type { ActionResult };

export const UNREACHABLE = "unreachable";

/** Runs a server action. A lost connection comes back as a result, like any other failure. */
export async function callAction<T>(action: () => Promise<ActionResult<T>>): Promise<ActionResult<T>> {
  try {
    return await action();
  } catch (error) {
    unstable_rethrow(error);
    return {
      ok: false,
      code: UNREACHABLE,
      error: "The server did not answer. Check your connection and try again.",
    };
  }
}
