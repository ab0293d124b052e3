"use client";

import { Check } from "lucide-react";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import type { ActionResult } from "@/components/ui/call-action";
import { cn } from "@/components/ui/cn";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";

interface ActionFormProps<T> {
  /** Gets the text of each named control. */
  action(values: Record<string, string>): Promise<ActionResult<T>>;
  onDone?(data: T, form: HTMLFormElement): void;
  submitLabel: string;
  /** Shown beside the button after a success. */
  doneMessage?: string;
  /** The button fills the form's width. */
  wide?: boolean;
  children: ReactNode;
}

/** Keeps what was typed when the server refuses it, which React's own form actions do not. */
export function ActionForm<T>({
  action,
  onDone,
  submitLabel,
  doneMessage,
  wide,
  children,
}: ActionFormProps<T>) {
  const { run, pending, error } = useAction();
  const [done, setDone] = useState(false);
  const hydrated = useHydrated();

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const values = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    setDone(false);
    run(
      () => action(values),
      (data) => {
        setDone(true);
        onDone?.(data, form);
      },
    );
  }

  return (
    <form method="post" onSubmit={submit} onChange={() => setDone(false)} className="space-y-4">
      {children}
      {error && <Alert tone="danger">{error}</Alert>}
      <div className="flex flex-wrap items-center gap-3 pt-1">
        <Button
          type="submit"
          variant="primary"
          loading={pending}
          disabled={!hydrated}
          className={cn(wide && "w-full")}
        >
          {submitLabel}
        </Button>
        {doneMessage && (
          <p role="status" className="flex items-center gap-1.5 text-success">
            {done && <Check className="size-4 shrink-0" aria-hidden />}
            {done && doneMessage}
          </p>
        )}
      </div>
    </form>
  );
}
