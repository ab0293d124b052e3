import { expect, test } from "vitest";
import { compileField } from "../../forms/compile-field";
import { Invalid } from "../../values/types";
import { suggestValue } from "./suggest-value";

function suggest(options, text) {
  const field = { name: "a", label: "A", description: "", required: false, aliases: [], ...options };
  const parse = compileField(field, { decimal: ".", dateOrder: "dmy" });
  expect(parse(text)).toBeInstanceOf(Invalid);
  return suggestValue(field, parse, text);
}

test.each([
  ["email", "ann @example.com", "ann@example.com"],
  ["email", "ann@exam ple.com", "ann@example.com"],
  ["email", "ann@@example..com", "ann@example.com"],
  ["email", "ann@example,com", "ann@example.com"],
  ["email", "ann(at)example.com", "ann@example.com"],
  ["email", "ann@example.com bo@example.com", null],
  ["email", "ask Ann at the desk", null],
  ["email", "ann.example.com", null],
  ["boolean", "Yes please", "Yes"],
  ["boolean", "no, thanks!", "no"],
  ["boolean", "flase", "false"],
  ["boolean", "No idea", null],
  ["boolean", "untrue", null],
  ["integer", "12 pcs", "12"],
  ["integer", "1O0", "100"],
  ["integer", "5k", null],
  ["decimal", "12..50", "12.50"],
  ["decimal", "12..50..7", null],
  ["decimal", "3 lbs", null],
  ["date", "2O24-01-05", "2024-01-05"],
  ["date", "31/02/2024", null],
  ["url", "htp://example.com", "http://example.com"],
])("%s %j suggests %j", (type, text, expected) => {
  expect(suggest({ type }, text)).toBe(expected);
});

test.each([
  ["Enginering", "Engineering"],
  ["Slaes", "Sales"],
  ["Eng", "Engineering"],
  ["Mar", null],
  ["Inactive", null],
  ["Level 3", null],
  ["PR", null],
  ["Legal", null],
])("the choice nearest to %j is %j", (text, expected) => {
  const choices = ["Engineering", "Sales", "Marketing", "Markets", "Active", "Level 2", "HR"];
  expect(suggest({ type: "select", choices }, text)).toBe(expected);
});

test("a suggestion obeys the field's limits", () => {
  expect(suggest({ type: "integer", maximum: 10 }, "12 pcs")).toBeNull();
  expect(suggest({ type: "text", pattern: "[A-Z]{2}-\\d+" }, "ab-12")).toBe("AB-12");
});
