"use client";

import { TriangleAlert } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTransition } from "react";
import { NoticePage } from "@/components/shell/notice-page";
import { Button } from "@/components/ui/button";

export interface ErrorPageProps {
  error: Error & { digest?: string };
  reset(): void;
}

export default function ErrorPage({ error, reset }: ErrorPageProps) {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const reference = error.digest
    ? ` If it happens again, give your admin the reference ${error.digest}.`
    : "";

  function retry() {
    startTransition(() => {
      router.refresh();
      reset();
    });
  }

  return (
    <NoticePage
      icon={TriangleAlert}
      title="This page could not be shown"
      description={`Your imports and records are not affected.${reference}`}
      action={
        <Button variant="primary" loading={pending} onClick={retry}>
          Try again
        </Button>
      }
    />
  );
}
