import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { plural } from "@/components/ui/format";
import type { RowEdit } from "@/lib/review/edit-rows";
import { isUnresolved } from "./shown-row";
import type { RowEdits, UnsavedEdit } from "./use-row-edits";

const MAX_LISTED = 5;

/** Edits that met a conflict or a lost connection, with the choice to store them after all. */
export function UnsavedEdits({ edits, onDone }: { edits: RowEdits; onDone(): void }) {
  const { unsaved } = edits;
  if (unsaved.length === 0) return null;
  const conflict = unsaved.some(({ theirs }) => theirs);
  const storable = unsaved.filter(({ theirs }) => !theirs || isUnresolved(theirs));

  function settle(kept: UnsavedEdit[]) {
    edits.discard(unsaved);
    // One at a time, since several may be edits to one row.
    for (const { edit, theirs } of kept) edits.save([{ ...edit, version: theirs?.version ?? edit.version }]);
    onDone();
  }

  return (
    <Alert
      tone="danger"
      className="w-full"
      title={
        unsaved.length === 1 ? "Your edit was not saved" : `${plural(unsaved.length, "edit")} were not saved`
      }
      actions={
        <>
          {storable.length > 0 && (
            <Button size="sm" onClick={() => settle(storable)}>
              {conflict ? "Use mine" : "Save again"}
            </Button>
          )}
          <Button size="sm" onClick={() => settle([])}>
            {conflict ? "Keep theirs" : "Discard"}
          </Button>
        </>
      }
    >
      <ul>
        {unsaved.slice(0, MAX_LISTED).map(({ edit, message }, index) => (
          <li key={index} className="line-clamp-2">
            {message} You typed {quoteTyped(edit)}.
          </li>
        ))}
      </ul>
    </Alert>
  );
}

function quoteTyped({ change }: RowEdit): string {
  return (typeof change === "string" ? [change] : change.map(({ text }) => text))
    .map((text) => `“${text}”`)
    .join(", ");
}
