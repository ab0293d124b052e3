import { useLayoutEffect, useRef } from "react";

interface CellEditorProps {
  label: string;
  text: string;
  /** Gets null when the edit was cancelled. */
  onFinish(text: string | null): void;
}

/** A text area rather than an input, which would drop a cell's line breaks. The grid handles its keys. */
export function CellEditor({ label, text, onFinish }: CellEditorProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    area.current?.focus({ preventScroll: true });
    const wholeLine = area.current?.closest("td")?.hasAttribute("colspan");
    area.current?.scrollIntoView({ block: "nearest", inline: wholeLine ? "start" : "nearest" });
    area.current?.setSelectionRange(area.current.value.length, area.current.value.length);
  }, []);

  return (
    <textarea
      ref={area}
      aria-label={label}
      defaultValue={text}
      rows={1}
      spellCheck={false}
      autoCapitalize="off"
      onBlur={({ currentTarget }) => {
        // Going to another window to copy something is not the end of an edit.
        if (document.activeElement === currentTarget) return;
        onFinish(currentTarget.dataset.cancelled ? null : currentTarget.value);
      }}
      className="absolute top-0 left-0 z-10 field-sizing-content max-h-48 min-h-full w-full resize-none bg-card px-3 py-2 text-base text-foreground shadow-overlay outline-2 -outline-offset-2 outline-primary sm:text-[13px]"
    />
  );
}
