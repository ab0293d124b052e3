"use client";

import { useRouter } from "next/navigation";
import { Button } from "@/components/ui/button";
import { callApi } from "@/components/ui/call-api";
import { useAction } from "@/components/ui/use-action";

export function RunCheck({ importId, label }: { importId: string; label: string }) {
  const router = useRouter();
  const { run, pending, error } = useAction();
  return (
    <>
      {error && (
        <p role="alert" className="text-danger">
          {error}
        </p>
      )}
      <Button
        size="sm"
        loading={pending}
        onClick={() => run(() => callApi("POST", `/imports/${importId}/check`), router.refresh)}
      >
        {label}
      </Button>
    </>
  );
}
