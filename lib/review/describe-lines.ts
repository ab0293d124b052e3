import { counted } from "../importing/wording";

/** "line 7" or "1,200 rows", for the timeline. */
export function describeLines(lines: number[]): string {
  return lines.length === 1 ? `line ${lines[0]}` : counted(lines.length, "row");
}
