import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { callApi } from "@/components/ui/call-api";
import type { ImportSummary } from "@/lib/importing/types";

// Quick at first, since most imports end within a second.
const FIRST_WAIT_MS = 200;
const LONGEST_WAIT_MS = 1000;

/** Follows a running import, and has the server render the page again when its status changes. */
export function useLiveImport(initial: ImportSummary): { summary: ImportSummary; error: string | null } {
  const router = useRouter();
  const [summary, setSummary] = useState(initial);
  const [error, setError] = useState<string | null>(null);
  const { importId, status } = initial;

  useEffect(() => {
    let stopped = false;
    let timer = setTimeout(() => poll(FIRST_WAIT_MS), FIRST_WAIT_MS);

    async function poll(waited: number) {
      const result = await callApi<ImportSummary>("GET", `/imports/${importId}`);
      if (stopped) return;
      setError(result.ok ? null : result.error);
      if (result.ok) setSummary(result.data);
      const changed = result.ok ? result.data.status !== status : result.code === "import_not_found";
      if (changed) router.refresh();
      const wait = changed ? 2 * LONGEST_WAIT_MS : Math.min(LONGEST_WAIT_MS, waited * 1.5);
      timer = setTimeout(() => poll(wait), wait);
    }

    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [importId, status, router]);

  return { summary, error };
}
