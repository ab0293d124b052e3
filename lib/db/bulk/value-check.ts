import type { TableColumn } from "./describe-table";
import type { BulkValue } from "./types";

/** Says why a column cannot hold a value. */
export type ValueCheck = (value: NonNullable<BulkValue>) => string | null;

const INTEGER_BITS: Record<string, number> = { smallint: 16, integer: 32, bigint: 64 };
/** A B-tree entry holds about 2,700 bytes. */
const MAX_INDEXED_BYTES = 2600;

/**
 * Limits that follow from a column's type. Checked here because PostgreSQL would round a decimal silently,
 * and because a refusal by the database costs far more.
 */
export function valueCheck(column: TableColumn, indexed: boolean): ValueCheck | null {
  const length = /^character(?: varying)?\((\d+)\)$/.exec(column.type);
  if (length) return lengthCheck(Number(length[1]));
  const digits = /^numeric\((\d+),(\d+)\)$/.exec(column.type);
  if (digits) return digitsCheck(Number(digits[1]), Number(digits[2]));
  if (Object.hasOwn(INTEGER_BITS, column.type)) return rangeCheck(2 ** (INTEGER_BITS[column.type] - 1));
  return indexed && column.type === "text" ? indexedCheck : null;
}

function lengthCheck(limit: number): ValueCheck {
  const message = `is too long: the database holds at most ${limit} characters`;
  return (value) => {
    const text = String(value);
    return text.length > limit && [...text].length > limit ? message : null;
  };
}

function digitsCheck(precision: number, scale: number): ValueCheck {
  return (value) => {
    const parts = /^-?0*(\d*)(?:\.(\d*?)0*)?$/.exec(String(value));
    if (!parts) return null;
    if (parts[1].length > precision - scale) {
      return `is too large: the database holds at most ${precision - scale} digits before the decimal mark`;
    }
    return (parts[2]?.length ?? 0) > scale
      ? `has more decimal places than the ${scale} that the database keeps`
      : null;
  };
}

function rangeCheck(bound: number): ValueCheck {
  const message = `is too large: the database holds numbers up to ${(BigInt(bound) - 1n).toLocaleString("en-US")}`;
  return (value) => (typeof value === "number" && (value >= bound || value < -bound) ? message : null);
}

const indexedCheck: ValueCheck = (value) =>
  typeof value === "string" &&
  value.length > MAX_INDEXED_BYTES / 3 &&
  Buffer.byteLength(value) > MAX_INDEXED_BYTES
    ? "is too long to identify a record"
    : null;
