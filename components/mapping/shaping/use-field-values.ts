import { useEffect, useEffectEvent, useState } from "react";
import { callAction, type ActionResult } from "@/components/ui/call-action";
import type { Source } from "@/lib/importing/plan";
import type { FieldValues } from "@/lib/importing/steps/list-field-values";
import { useMapping } from "../mapping-context";

// Each request reads the file, so it waits until the source has stopped changing.
const SETTLE_MS = 200;

/** Null until the values of this very source have come. */
export function useFieldValues(field: string, source: Source): ActionResult<FieldValues> | null {
  const { listValues } = useMapping();
  const [loaded, setLoaded] = useState<{ source: Source; result: ActionResult<FieldValues> } | null>(null);
  const load = useEffectEvent(async () => {
    setLoaded({ source, result: await callAction(() => listValues(field, source)) });
  });

  useEffect(() => {
    const timer = setTimeout(() => void load(), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [source]);

  return loaded?.source === source ? loaded.result : null;
}
