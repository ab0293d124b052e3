import { useState } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { Dialog, DialogContent, DialogTrigger } from "@/components/ui/dialog";
import type { ReviewSubject } from "../review-subject";
import type { FixDraft } from "./fix-draft";
import { FixForm } from "./fix-form";

interface FixButtonProps extends ButtonProps {
  subject: ReviewSubject;
  /** What the dialog opens with. */
  start: Partial<FixDraft>;
}

export function FixButton({ subject, start, ...button }: FixButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog open={open} onOpenChange={setOpen}>
      <DialogTrigger asChild>
        <Button size="sm" {...button} />
      </DialogTrigger>
      <DialogContent
        title="Fix in bulk"
        description="This changes failed rows only. The file’s own values are kept."
        className="max-w-xl"
      >
        <FixForm subject={subject} start={start} onDone={() => setOpen(false)} />
      </DialogContent>
    </Dialog>
  );
}
