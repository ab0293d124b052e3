import fc from "fast-check";
import { expect, test } from "vitest";
import { guard, unguard } from "./formula-guard";
import { awkwardCell } from "./testing/awkward-cell";

test.each([
  "=1+1",
  "+1 555 0100",
  "-2+3",
  "-A1",
  "@SUM(A1)",
  "\t1",
  "\r=1",
  "  =1",
  "＝1",
  "'=1",
  "'-5",
  "-",
])("guards %j", (text) => expect(guard(text)).toBe(`'${text}`));

test.each(["", "Ada", "-5", "-1,234.50", "'t Hooft", "'", "a=b", "007"])(
  "leaves %j alone in both directions",
  (text) => {
    expect(guard(text)).toBe(text);
    expect(unguard(text)).toBe(text);
  },
);

test("leaves alone a cell whose guard a spreadsheet dropped", () => {
  expect(unguard("+1 555 0100")).toBe("+1 555 0100");
});

test("any text comes back as it was, and none starts a formula", () => {
  fc.assert(
    fc.property(awkwardCell, (text) => {
      expect(unguard(guard(text))).toBe(text);
      expect(guard(text)).not.toMatch(/^\s*(?:[=+@]|-(?![\d.,]+$))/);
    }),
    { seed: 8, numRuns: 3000 },
  );
});
