import { LimitError } from "../../errors";

export const MAX_SHEET_ROWS = 1_048_576;

export function checkRowCount(rowCount: number): void {
  if (rowCount < MAX_SHEET_ROWS) return;
  throw new LimitError(
    "too_many_rows_for_workbook",
    "An Excel sheet holds 1,048,575 rows under its header, and there are more. Export them as CSV.",
  );
}
