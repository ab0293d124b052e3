import type { Warning } from "../errors";

/** Bytes that can be read more than once: a path, a buffer or a stored file. */
export interface ByteSource {
  size: number;
  /** The bytes from `start` up to, not including, `end`. */
  read(range?: { start?: number; end?: number }): AsyncIterable<Uint8Array>;
}

/** Overrules detection. Plain JSON, so that an import can store it. */
export interface ReadOptions {
  encoding?: string;
  /** One or more characters. A single space stands for runs of spaces. */
  delimiter?: string;
  /** An empty text turns quoting off. */
  quote?: string;
  escape?: "double" | "backslash";
  rowSeparator?: string;
  /** A regular expression; lines that match are passed over. */
  commentPattern?: string;
  skipLines?: number;
  /** The physical line of the header, from 1. */
  headerLine?: number;
  /** How many rows the header spans. */
  headerRows?: number;
  hasHeader?: boolean;
  /** Names for a file that has no header of its own. */
  headers?: string[];
  /** A database dump: backslash escapes, and `\N` for an empty value. */
  dump?: "mysql" | "postgresql";
  fixedWidths?: number[];
  /** A sheet's name, or its position from 1. */
  sheet?: string | number;
  maxBadRows?: number;
  maxFieldSize?: number;
}

/** From 0 to 1: how well a candidate header fits the form. Chooses among tables and sheets. */
export type HeaderFit = (headers: string[]) => number;

/** Lines that are not rows of the table, and why. */
export interface PassedOver {
  line: number;
  lastLine: number;
  reason: string;
}

/** All that detection found. Plain JSON: reading again with it gives the same rows. */
export interface Layout {
  format: "text" | "xlsx";
  encoding: string | null;
  delimiter: string | null;
  quote: string | null;
  sheet: string | null;
  sheets: string[];
  hasHeader: boolean;
  /** False when the first row may be data. Such a header is never sent to an AI service. */
  headerCertain: boolean;
  headerLine: number | null;
  /** As typed, repeats included; one for each column. Empty texts when there is no header. */
  headers: string[];
  /** The HXL hashtag of each column, where the file has them. */
  tags: string[] | null;
  passedOver: PassedOver[];
  warnings: Warning[];
}

export interface DataRow {
  kind: "row";
  /** The row's first physical line. Lines rise strictly from one item to the next. */
  line: number;
  /** Exactly one for each header. */
  cells: string[];
  /** A totals line at the end of the table, which an import skips. */
  totals?: true;
}

export interface DamagedRow {
  kind: "damaged";
  line: number;
  rawLine: string;
  message: string;
}

export interface PassedOverRow extends PassedOver {
  kind: "passed";
}

export type TableItem = DataRow | DamagedRow | PassedOverRow;

/** The items of one stretch of the file, in order. */
export interface TableChunk {
  items: TableItem[];
  /** From 0 to 1: the share of the file read so far. */
  progress: number;
  /** Found while reading; each code comes once a file. */
  warnings: Warning[];
}

/** One line of the numbered grid in which a person checks what was detected. */
export interface GridRow {
  line: number;
  cells: string[];
  role: "header" | "data" | "passed" | "damaged";
}
