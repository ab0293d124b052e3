import { useState, useTransition } from "react";
import { callAction, type ActionResult } from "./call-action";

/** Runs server actions or API calls in a transition, and keeps the last one's error. */
export function useAction() {
  const [pending, startTransition] = useTransition();
  const [error, setError] = useState<string | null>(null);

  function run<T>(action: () => Promise<ActionResult<T>>, onDone?: (data: T) => void) {
    setError(null);
    startTransition(async () => {
      const result = await callAction(action);
      // After an await, React no longer knows that it is in a transition.
      startTransition(() => (result.ok ? onDone?.(result.data) : setError(result.error)));
    });
  }
  return { run, pending, error };
}
