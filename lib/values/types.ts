export type DateOrder = "dmy" | "mdy";
export type DecimalMark = "." | ",";

/** How one column spells its values. */
export interface ColumnFormat {
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
}

/**
 * A value as it is stored. Dates are `YYYY-MM-DD`, date-times ISO 8601 in UTC, times `HH:MM:SS` and
 * decimals exact strings. Integers and years are safe numbers. Empty is null.
 */
export type Value = string | number | boolean | null;

/** Why a cell is no value. Returned rather than thrown, since a file may hold a million of them. */
export class Invalid {
  /** Leaves the cell's text out, so that equal problems group together: "is not yes or no". */
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

export type CellParser = (text: string) => Value | Invalid;

/** What a whole column's cells say about its format. */
export type Verdict =
  | { kind: "decided"; format: ColumnFormat }
  | {
      kind: "ambiguous";
      topic: "dateOrder" | "decimal";
      /** A few of the column's cells, read each way. */
      readings: { format: ColumnFormat; label: string; examples: { text: string; value: string }[] }[];
    };

export interface ColumnEvidence {
  add(text: string): void;
  /** A column with no cell that depends on the format is decided, with an empty format. */
  verdict(): Verdict;
}
