"use client";

import { useRouter } from "next/navigation";
import { useState } from "react";
import { Alert } from "@/components/ui/alert";
import type { ActionResult } from "@/components/ui/call-action";
import { useAction } from "@/components/ui/use-action";
import { WarningList } from "@/components/wizard/warning-list";
import type { FormDefinition } from "@/lib/forms/types";
import type { FormDraft } from "@/lib/importing/forms/draft-from-file";
import type { StoredForm } from "@/lib/importing/forms/stored-form";
import { toDraft } from "./draft";
import { FormEditor } from "./form-editor";
import { StartingPoints } from "./starting-points";

interface NewFormProps {
  /** Given when a form is duplicated. */
  copy: FormDraft | null;
  create(definition: FormDefinition): Promise<ActionResult<StoredForm>>;
}

export function NewForm({ copy, create }: NewFormProps) {
  const router = useRouter();
  const [start, setStart] = useState(copy);
  const { run, pending, error } = useAction();
  if (!start) return <StartingPoints onStart={setStart} />;

  const showCreated = ({ definition }: StoredForm) => router.push(`/forms?created=${definition.name}`);
  return (
    <div className="space-y-4">
      <WarningList warnings={start.warnings} />
      <FormEditor
        initial={toDraft(start.definition, start)}
        saving={pending}
        notice={() =>
          error && (
            <Alert tone="danger" title="Not created">
              {error}
            </Alert>
          )
        }
        onSave={(definition) => run(() => create(definition), showCreated)}
      />
    </div>
  );
}
