import type { Field, Form } from "../../forms/types";
import type { Value } from "../../values/types";
import { indexedFields } from "../forms/indexed-fields";
import { LineIndex } from "./line-index";

export type Repeat = { superseded: string } | { field: string; message: string };

/** The positions of the identifier's fields; none unless all of them can get a value. */
export function identifierPositions({ identifier }: Form, fields: Field[]): number[] {
  const positions = identifier.map((name) => fields.findIndex((field) => field.name === name));
  return positions.includes(-1) ? [] : positions;
}

/**
 * Finds identifiers and unique values that repeat within a file. A row holds its identifier even if it
 * fails for another reason, since it may be fixed later.
 */
export class RepeatGuard {
  /** The last line wins, so every row must be shown to `foresee` before any is checked. */
  readonly looksAhead: boolean;
  readonly watchedFields: string[];
  private readonly identifier: number[];
  private readonly identifiers = new LineIndex();
  private readonly uniques: { positions: number[]; lines: LineIndex }[];
  private readonly fields: Field[];

  constructor(form: Form, fields: Field[]) {
    const unique = indexedFields(form);
    this.fields = fields;
    this.identifier = identifierPositions(form, fields);
    this.looksAhead = form.repeatedIdentifier === "last_wins" && this.identifier.length > 0;
    this.uniques = fields.flatMap(({ name }, i) =>
      unique.includes(name) ? [{ positions: [i], lines: new LineIndex() }] : [],
    );
    const watched = [...this.identifier, ...this.uniques.flatMap(({ positions }) => positions)];
    this.watchedFields = watched.map((position) => fields[position].name);
  }

  hasIdentifier(values: Value[]): boolean {
    return this.keyOf(values, this.identifier) !== null;
  }

  foresee(values: Value[], line: number): void {
    const key = this.keyOf(values, this.identifier);
    if (key !== null) this.identifiers.claim(key, line, true);
  }

  check(values: Value[], line: number): Repeat | null {
    const key = this.keyOf(values, this.identifier);
    const holder = key === null ? line : this.identifiers.claim(key, line);
    if (holder !== line) {
      if (this.looksAhead)
        return { superseded: `Line ${holder} has the same identifier, and the last one wins.` };
      return {
        field: this.fields[this.identifier[0]].name,
        message: `repeats the identifier on line ${holder}`,
      };
    }
    for (const { positions, lines } of this.uniques) {
      const value = this.keyOf(values, positions);
      const first = value === null ? line : lines.claim(value, line);
      if (first === line) continue;
      return {
        field: this.fields[positions[0]].name,
        message: `must be unique, but is also on line ${first}`,
      };
    }
    return null;
  }

  private keyOf(values: Value[], positions: number[]): string | null {
    let key: string | null = null;
    for (const position of positions) {
      const field = this.fields[position];
      const value = values[position] ?? field.default ?? null;
      if (value === null) return null;
      const text =
        field.type === "decimal"
          ? String(value)
              .replace(/(?<=\.\d*?)0+$/, "")
              .replace(/\.$/, "")
          : String(value);
      key = key === null ? text : `${key}\0${text}`;
    }
    return key;
  }
}
