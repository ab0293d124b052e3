"use client";

import { useRouter } from "next/navigation";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { callApi } from "@/components/ui/call-api";
import { Dialog, DialogClose, DialogContent, DialogFooter, DialogTrigger } from "@/components/ui/dialog";
import { useAction } from "@/components/ui/use-action";

export function CancelImport({ importId }: { importId: string }) {
  const router = useRouter();
  const { run, pending, error } = useAction();
  const cancel = () => run(() => callApi("POST", `/imports/${importId}/cancel`), router.refresh);
  return (
    <Dialog>
      <DialogTrigger asChild>
        <Button>Cancel import</Button>
      </DialogTrigger>
      <DialogContent
        title="Cancel this import?"
        description="The rows that are already saved stay. You can resume the import later from where it stopped."
      >
        {error && <Alert tone="danger">{error}</Alert>}
        <DialogFooter>
          <DialogClose asChild>
            <Button>Keep importing</Button>
          </DialogClose>
          <Button variant="danger" loading={pending} onClick={cancel}>
            Stop now
          </Button>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
