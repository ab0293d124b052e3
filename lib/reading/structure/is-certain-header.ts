import type { HeaderFit, RawRecord } from "../types";
import { cellKind, isBlank } from "./cell-kind";
import { profileColumns } from "./column-profile";
import { fitsForm } from "./fits-form";
import { headerEvidence } from "./header-evidence";

const PERSONAL = /\S@\S{1,80}\.\w|\d{5}/;

/** Only a certain header may be sent to an AI service, so any sign of data in any of its rows rules it out. */
export function isCertainHeader(
  header: RawRecord[],
  rows: RawRecord[],
  declared: boolean,
  fit?: HeaderFit,
): boolean {
  const columns = profileColumns(rows);
  return header.every(({ cells }, i) => {
    const { contrasts, namedContrasts, likenesses, values, usualNames, filled } = headerEvidence(
      cells,
      columns,
    );
    if (likenesses > 0 || values > 0 || cells.some((cell) => PERSONAL.test(cell))) return false;
    if (declared || (i < header.length - 1 && contrasts > 0) || fitsForm(cells, fit)) return true;
    // People are called Price and work in departments, so a usual word or two prove nothing.
    if (usualNames > (usualNames > 2 ? 1 / 2 : 2 / 3) * filled || (contrasts > 0 && usualNames > 1))
      return true;
    return isUniform(cells.filter((cell) => !isBlank(cell))) ? contrasts + namedContrasts > 1 : contrasts > 2;
  });
}

/** Names differ from one another and are written in one style. A row with words for its numbers seldom is. */
function isUniform(cells: string[]): boolean {
  const startsWith = (letter: RegExp) => cells.some((cell) => letter.test(cell.trim()));
  return (
    new Set(cells).size === cells.length &&
    !(startsWith(/^\p{Lu}/u) && startsWith(/^\p{Ll}/u)) &&
    !cells.some((cell) => cellKind(cell) === "placeholder")
  );
}
