import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { callAction } from "@/components/ui/call-action";
import { useLeaveWarning } from "@/components/ui/use-leave-warning";
import { canResume, uploadFile, type Upload, type UploadActions } from "./upload-file";

export type UploadState =
  | { phase: "idle" }
  | { phase: "sending" | "done"; file: File; sent: number }
  | { phase: "failed"; title: string; error: string; resumable: boolean };

export function useUpload(formName: string, actions: UploadActions) {
  const router = useRouter();
  const [state, setState] = useState<UploadState>({ phase: "idle" });
  const current = useRef<{ upload: Upload; controller: AbortController } | null>(null);
  useLeaveWarning(state.phase === "sending");

  async function abandon({ fileId }: Upload) {
    if (fileId) await callAction(() => actions.abandon(fileId));
  }

  function discard() {
    if (!current.current) return;
    current.current.controller.abort();
    void abandon(current.current.upload);
    current.current = null;
  }

  const discardOnLeave = useEffectEvent(discard);
  useEffect(() => () => discardOnLeave(), []);

  async function run(upload: Upload) {
    const controller = new AbortController();
    const { signal } = controller;
    const { file } = upload;
    const onProgress = (sent: number) => signal.aborted || setState({ phase: "sending", file, sent });
    current.current = { upload, controller };
    onProgress(upload.sent);

    const result = await uploadFile(upload, { actions, signal, onProgress });
    // The file may have got its id only after it was cancelled.
    if (signal.aborted) return abandon(upload);
    if (result.ok) {
      current.current = null;
      setState({ phase: "done", file, sent: file.size });
      return router.push(`/imports/${result.data}/file`);
    }
    const resumable = canResume(result);
    if (!resumable) discard();
    setState({ phase: "failed", title: `${file.name} was not uploaded`, error: result.error, resumable });
  }

  return {
    state,
    start(file: File) {
      discard();
      void run({ file, formName, fileId: null, sent: 0 });
    },
    resume() {
      if (current.current) void run(current.current.upload);
    },
    cancel() {
      discard();
      setState({ phase: "idle" });
    },
    refuse(title: string, error: string) {
      discard();
      setState({ phase: "failed", title, error, resumable: false });
    },
  };
}
