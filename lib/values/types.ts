/** `ymd` concerns two-digit years only: a four-digit year shows its own place. */
export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "." | ",";

/** How one column spells its values. */
export interface ColumnFormat {
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
}

export interface DateOptions {
  dateOrder?: DateOrder;
  /** The first of the hundred years that a two-digit year can mean. Default: 1950. */
  twoDigitYearsFrom?: number;
}

/**
 * A value as it is stored. Dates are `YYYY-MM-DD`, date-times ISO 8601 in UTC, times `HH:MM:SS` and
 * decimals exact strings. Integers and years are safe numbers. Empty is null.
 */
export type Value = string | number | boolean | null;

export type InvalidCode =
  | "required"
  | "type"
  /** The cell can be read in two ways, and no format was given. */
  | "ambiguous"
  /** The cell can be read, but not in the format that was given. */
  | "format"
  | "choice"
  | "min_length"
  | "max_length"
  | "pattern"
  | "minimum"
  | "maximum"
  | "rule";

/** Why a cell is no value. Returned rather than thrown, since a file may hold a million of them. */
export class Invalid {
  /** Leaves the cell's text out, so that equal problems group together: "is not yes or no". */
  readonly message: string;
  readonly code: InvalidCode;
  /** Every problem of the cell, `message` first. Shared between cells: copy it before changing it. */
  readonly messages: string[];
  /** One for each of `messages`. */
  readonly codes: InvalidCode[];

  constructor(message: string, code: InvalidCode = "type", others: Invalid[] = []) {
    this.message = message;
    this.code = code;
    this.messages = [message, ...others.flatMap((other) => other.messages)];
    this.codes = [code, ...others.flatMap((other) => other.codes)];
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
