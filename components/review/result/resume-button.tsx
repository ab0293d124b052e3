"use client";

import { resumeImportAction } from "@/app/(app)/imports/[id]/result-actions";
import { Button } from "@/components/ui/button";
import { useAction } from "@/components/ui/use-action";

export function ResumeButton({ importId }: { importId: string }) {
  const { run, pending, error } = useAction();
  return (
    <>
      {error && (
        <p role="alert" className="text-danger">
          {error}
        </p>
      )}
      <Button size="sm" loading={pending} onClick={() => run(() => resumeImportAction(importId))}>
        Resume
      </Button>
    </>
  );
}
