import { expect, test } from "vitest";
import * as normalizers from "./normalizers";

const { normalizeBoolean, normalizeDate, normalizeDecimal, normalizeSelect } = normalizers;

test("each normalizer gives the stored spelling", () => {
  expect(normalizeDate(" 01/02/2025 ", { dateOrder: "mdy" })).toBe("2025-01-02");
  expect(normalizers.normalizeDateTime("2025-01-02 10:00 CET")).toBe("2025-01-02T09:00:00.000Z");
  expect(normalizers.normalizeTime("5pm")).toBe("17:00:00");
  expect(normalizers.normalizeInteger("1.000", { decimal: "," })).toBe(1000);
  expect(normalizeDecimal("(1.234,50 €)")).toBe("-1234.50");
  expect(normalizeBoolean("Terminated", { falseWords: ["terminated"] })).toBe(false);
  expect(normalizeSelect("FULL TIME", ["Full-time", "Part-time"])).toBe("Full-time");
});

test.each([null, undefined, "", "\u00a0", "N/A"])("%j is empty", (text) => {
  expect(normalizeDecimal(text)).toBeNull();
});

test("own null words replace the default ones, and may be valid values", () => {
  expect(normalizeDecimal("-999", { nullWords: ["-999"] })).toBeNull();
  expect(() => normalizeDecimal("N/A", { nullWords: ["-999"] })).toThrow("The value is not a number.");
});

test("an unreadable or doubtful value throws", () => {
  expect(() => normalizeBoolean("maybe", { label: "Consent" })).toThrow("Consent is not yes or no.");
  expect(() => normalizeDate("01/02/2025")).toThrow("two ways");
});
