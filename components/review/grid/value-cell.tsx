import { CircleAlert } from "lucide-react";
import type { ComponentProps } from "react";
import { cn } from "@/components/ui/cn";

interface ValueCellProps extends ComponentProps<"td"> {
  text: string;
  /** The file's own text; null where it has none to show. */
  original: string | null;
  bad: boolean;
}

const SHOWN_LENGTH = 1000;

// Stays in sight while the columns of other rows scroll.
const WHOLE_LINE_CLASSES = "sticky left-3 max-w-[min(42rem,75vw)] lg:left-110";

export const CELL_CLASSES =
  "relative border-b bg-card px-3 py-2 align-top -outline-offset-2 focus:outline-2 focus:outline-primary";

/** One of the file's cells, with its original beneath it once it has been edited. */
export function ValueCell({ text, original, bad, className, children, ...props }: ValueCellProps) {
  const edited = original !== null && original !== text;
  const shape = props.colSpan
    ? "w-0 min-w-full font-mono text-xs leading-5 wrap-anywhere line-clamp-3"
    : "max-w-60 truncate";
  return (
    <td
      aria-invalid={bad || undefined}
      className={cn(
        CELL_CLASSES,
        "cursor-cell",
        edited && "bg-success-soft",
        bad && "bg-danger-soft text-danger",
        className,
      )}
      {...props}
    >
      <div className={cn("flex items-start gap-1.5", props.colSpan && WHOLE_LINE_CLASSES)}>
        {bad && <CircleAlert className="mt-[3px] size-3.5 shrink-0" aria-hidden />}
        <div className="min-w-0 flex-1">
          <div className={shape}>{text.slice(0, SHOWN_LENGTH) || ((bad || edited) && <i>empty</i>)}</div>
          {edited && (
            <div className={cn(shape, "text-xs text-muted-foreground")}>
              was {original ? <del>{original.slice(0, SHOWN_LENGTH)}</del> : <i>empty</i>}
            </div>
          )}
        </div>
      </div>
      {children}
    </td>
  );
}
