import { FlexRender, type Row } from "@tanstack/react-table";
import { memo, type ReactNode } from "react";
import type { Features } from "@/components/table/columns";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import type { ReviewSubject } from "../review-subject";
import { badColumns } from "./bad-columns";
import { SELECT_CLASSES } from "./grid-columns";
import { FIRST_CELL } from "./position";
import { cellsOf, textAt, type ShownRow } from "./shown-row";
import { CELL_CLASSES, ValueCell } from "./value-cell";

interface GridRowProps {
  row: Row<Features, ShownRow>;
  subject: ReviewSubject;
  /** The cursor's column while it is in this row. */
  cursorAt: number | null;
  editor: ReactNode;
  selected: boolean;
  onSelect(lines: number[], selected: boolean): void;
}

/** Memoised, so that an arrow key redraws two rows of a wide file and not the whole page. */
export const GridRow = memo(function GridRow({
  row,
  subject,
  cursorAt,
  editor,
  selected,
  onSelect,
}: GridRowProps) {
  const item = row.original;
  const bad = item.checking ? [] : badColumns(item, subject.fields);
  const [line, problem, ...cells] = row.getAllCells();
  const tabIndex = (column: number) => (cursorAt === column ? 0 : -1);
  const lead = cn(CELL_CLASSES, selected && "bg-primary-soft");

  return (
    <tr data-line={item.line} aria-selected={selected}>
      <td tabIndex={subject.readOnly ? tabIndex(0) : undefined} className={cn(lead, SELECT_CLASSES)}>
        {!subject.readOnly && (
          <Checkbox
            aria-label={`Select line ${item.line}`}
            className="mt-0.5 block"
            tabIndex={tabIndex(0)}
            checked={selected}
            onChange={(event) => onSelect([item.line], event.target.checked)}
          />
        )}
      </td>
      <th
        scope="row"
        tabIndex={tabIndex(1)}
        className={cn(lead, "font-normal text-muted-foreground", line.column.columnDef.meta?.className)}
      >
        <FlexRender cell={line} />
      </th>
      <td tabIndex={tabIndex(2)} className={cn(lead, problem.column.columnDef.meta?.className)}>
        <FlexRender cell={problem} />
      </td>
      {cellsOf(item)
        ? subject.columns.map(({ index }, at) => (
            <ValueCell
              key={at}
              tabIndex={tabIndex(FIRST_CELL + at)}
              className={cells[at].column.columnDef.meta?.className}
              text={cells[at].getValue<string>()}
              original={item.cells?.[index] ?? null}
              bad={bad.includes(index)}
            >
              {cursorAt === FIRST_CELL + at && editor}
            </ValueCell>
          ))
        : // In a list with the first cell's key, so that the focus stays here when the line comes apart.
          [
            <ValueCell
              key={0}
              colSpan={cells.length}
              tabIndex={cursorAt !== null && cursorAt >= FIRST_CELL ? 0 : -1}
              text={textAt(item, 0)}
              original={item.rawLine}
              bad={!item.checking && item.state !== "imported"}
            >
              {editor}
            </ValueCell>,
          ]}
    </tr>
  );
});
