import fc from "fast-check";

const PIECES = [..."'''=+-@\t\r\n \",;|#\\<&5.aé日＝😀\u001B", "_x0041_", "ID", "sep=", "007", "SUM(A1)"];

export const awkwardCell = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(""));

/** A header and its rows, all of one width. */
export const awkwardTable = fc
  .integer({ min: 1, max: 4 })
  .chain((width) =>
    fc.array(fc.array(awkwardCell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 6 }),
  );
