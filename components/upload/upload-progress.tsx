import { FileSpreadsheet } from "lucide-react";
import { Button } from "@/components/ui/button";
import { formatBytes } from "@/components/ui/format";
import { ProgressBar } from "@/components/ui/progress-bar";

export function UploadProgress({ file, sent, onCancel }: { file: File; sent: number; onCancel(): void }) {
  const reading = sent === file.size;
  return (
    <div className="w-full max-w-sm space-y-4">
      <FileSpreadsheet className="mx-auto size-8 text-primary" strokeWidth={1.5} aria-hidden />
      <p className="font-medium wrap-anywhere">{file.name}</p>
      <ProgressBar label="Upload" value={reading ? null : sent / file.size} />
      <p className="text-muted-foreground tabular-nums">
        <span role="status">{reading ? "Reading the file and matching its columns…" : "Uploading"}</span>
        {!reading && ` ${formatBytes(sent)} of ${formatBytes(file.size)}`}
      </p>
      <Button size="sm" onClick={onCancel} className={reading ? "invisible" : undefined}>
        Cancel
      </Button>
    </div>
  );
}
