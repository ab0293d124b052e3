import { useState, type KeyboardEvent } from "react";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { formatCount } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { ColumnCard } from "./column-card";
import { searchColumns } from "./file-columns";
import { useMapping } from "./mapping-context";

const SEARCH_FROM = 13;
const MAX_SHOWN = 250;
const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** One stop for the Tab key however many columns there are; the arrow keys move within it. */
export function ColumnList({ dragging }: { dragging: boolean }) {
  const { columns, usesOf } = useMapping();
  const [search, setSearch] = useState("");
  const [onlyUnused, setOnlyUnused] = useState(false);
  const [focused, setFocused] = useState(0);
  const found = searchColumns(columns, search).filter(
    ({ index }) => !onlyUnused || usesOf(index).length === 0,
  );
  const shown = found.slice(0, MAX_SHOWN);
  const position = Math.max(
    0,
    shown.findIndex(({ index }) => index === focused),
  );

  function moveFocus(event: KeyboardEvent<HTMLUListElement>) {
    if (dragging || !Object.hasOwn(MOVES, event.key)) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(shown.length - 1, position + MOVES[event.key]));
    event.currentTarget.querySelectorAll("button")[next]?.focus();
  }

  return (
    <Card className="sticky top-0 z-10 flex flex-col lg:top-4 lg:max-h-[calc(100dvh-7.5rem)]">
      <div className="space-y-2.5 px-4 pt-3 lg:border-b lg:pb-3">
        <div className="flex items-center justify-between gap-2">
          <h2 className="font-semibold">
            Your columns{" "}
            <span className="ml-1 font-normal text-muted-foreground">{formatCount(columns.length)}</span>
          </h2>
          <Checkbox
            label="Unused only"
            className="text-[13px] text-muted-foreground"
            checked={onlyUnused}
            onChange={(event) => setOnlyUnused(event.target.checked)}
          />
        </div>
        {columns.length >= SEARCH_FROM && (
          <Input
            type="search"
            aria-label="Find a column"
            placeholder="Find by name or value"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )}
      </div>
      <ul
        aria-label="Columns of the file"
        className="relative flex gap-1.5 overflow-auto p-2.5 lg:flex-col"
        onKeyDown={moveFocus}
      >
        {shown.map((column, at) => (
          <ColumnCard
            key={column.index}
            column={column}
            tabStop={at === position}
            onFocus={() => setFocused(column.index)}
          />
        ))}
        {found.length !== shown.length && (
          <li className="shrink-0 p-2 text-[13px] text-muted-foreground">
            Search to reach the other {formatCount(found.length - shown.length)}.
          </li>
        )}
        {found.length === 0 && (
          <li className="p-2 text-[13px] text-muted-foreground">
            {search ? "No column matches." : "Every column is in use."}
          </li>
        )}
      </ul>
    </Card>
  );
}
