"use client";

import { Undo2 } from "lucide-react";
import { useState } from "react";
import { previewUndoAction, undoImportAction } from "@/app/(app)/imports/[id]/result-actions";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { callAction } from "@/components/ui/call-action";
import { Dialog, DialogClose, DialogContent, DialogFooter, DialogTrigger } from "@/components/ui/dialog";
import { Spinner } from "@/components/ui/spinner";
import { useAction } from "@/components/ui/use-action";
import { UndoStats } from "./result-stats";

type Preview = Awaited<ReturnType<typeof previewUndoAction>>;

export function UndoButton({ importId }: { importId: string }) {
  const [preview, setPreview] = useState<Preview | null>(null);
  const { run, pending, error } = useAction();
  const counts = preview?.ok && preview.data.possible ? preview.data : null;
  const obstacle = preview && !counts && (preview.ok ? preview.data.reason : preview.error);

  async function loadPreview() {
    setPreview(null);
    setPreview(await callAction(() => previewUndoAction(importId)));
  }

  return (
    <Dialog onOpenChange={(open) => open && loadPreview()}>
      <DialogTrigger asChild>
        <Button>
          <Undo2 aria-hidden />
          Undo import
        </Button>
      </DialogTrigger>
      <DialogContent
        title="Undo this import?"
        description="This removes the records that it created and restores those that it changed, rows fixed later included. A record that has changed since is left alone."
      >
        <div aria-live="polite" className="grid min-h-26 items-center">
          {!preview && (
            <p className="flex items-center justify-center gap-2 text-muted-foreground">
              <Spinner /> Comparing with the stored records…
            </p>
          )}
          {counts && <UndoStats counts={counts} planned />}
          {obstacle && <Alert tone="warning">{obstacle}</Alert>}
        </div>
        {error && <Alert tone="danger">{error}</Alert>}
        <DialogFooter>
          <DialogClose asChild>
            <Button>Keep it</Button>
          </DialogClose>
          <Button
            variant="danger"
            disabled={!counts}
            loading={pending}
            onClick={() => run(() => undoImportAction(importId))}
          >
            Undo the import
          </Button>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
