import { useEffect, useRef, useState } from "react";
import { previewBulkFixAction } from "@/app/(app)/imports/[id]/fix-actions";
import { callAction, type ActionResult } from "@/components/ui/call-action";
import type { BulkFix } from "@/lib/review/bulk/bulk-fix";
import type { BulkFixOutcome } from "@/lib/review/types";

const TYPING_PAUSE_MS = 300;

/** What a fix would do. It is null until the answer is for this very fix. */
export function useFixPreview(importId: string, fix: BulkFix | null): ActionResult<BulkFixOutcome> | null {
  const wanted = fix && JSON.stringify(fix);
  const [answer, setAnswer] = useState<{ asked: string; result: ActionResult<BulkFixOutcome> } | null>(null);
  const running = useRef<Promise<unknown>>(null);

  useEffect(() => {
    if (!wanted) return;
    let outdated = false;
    const timer = setTimeout(async () => {
      // A preview reads every failed row, so none is queued for a text that has changed again since.
      await running.current;
      if (outdated) return;
      const request = callAction(() => previewBulkFixAction(importId, JSON.parse(wanted)));
      running.current = request;
      setAnswer({ asked: wanted, result: await request });
    }, TYPING_PAUSE_MS);
    return () => {
      outdated = true;
      clearTimeout(timer);
    };
  }, [importId, wanted]);

  return answer && answer.asked === wanted ? answer.result : null;
}
