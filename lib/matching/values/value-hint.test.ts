import { expect, it } from "vitest";
import { formOf } from "../testing/form-of";
import { fieldsOf, match } from "../testing/match";

const confidenceOf = async (form, column) => {
  const [{ confidence, runnersUp }] = (await match(form, [column])).columns;
  return confidence || runnersUp[0].confidence;
};

it.each([
  ["employee", "Start date", "03/04/2021", "soon"],
  ["contact", "Primary mail", "a@example.com", "yes"],
  ["contact", "Mobile", "+44 20 7946 0000", "Home"],
  ["transaction", "Value", "(1,200.50)", "high"],
  ["contact", "Link", "https://example.com", "none given"],
  ["product", "ISBN", "4006381333931", "ask us"],
  ["employee", "Status", "Inactive", "Married"],
])("%s: cells raise or lower %s", async (form, header, right, wrong) => {
  const alone = await confidenceOf(form, [header]);
  expect(await confidenceOf(form, [header, right])).toBeGreaterThan(alone);
  expect(await confidenceOf(form, [header, wrong])).toBeLessThan(alone);
});

it("prefers a filled column to an empty one", async () => {
  expect(
    await fieldsOf("contact", [
      ["Work phone", ""],
      ["Home phone", "020 7946 0000"],
    ]),
  ).toEqual([null, "phone"]);
});

it("keeps a field's own name matched over bad cells, which then fail with a reason", async () => {
  expect(await fieldsOf("contact", [["Email", "nope"], "Zq"])).toEqual(["email", null]);
});

it("lets the column with addresses win over one that only has the name", async () => {
  expect(
    await fieldsOf("contact", [
      ["Email", "yes"],
      ["Email address", "a@example.com"],
    ]),
  ).toEqual([null, "email"]);
});

it("counts a select field's choices", async () => {
  const form = formOf("task", [{ name: "severity", type: "select", choices: ["Low", "High"] }]);
  expect(await fieldsOf(form, [["Priority", "7"]])).toEqual(["severity?"]);
  expect(await fieldsOf(form, [["Priority", "high"]])).toEqual(["severity"]);
});

it("only suggests fields for a file with no header", async () => {
  const columns = [
    ["", "2025-01-02", "2025-01-05"],
    ["", "Coffee", "Refund"],
    ["", "-3.10", "20.00"],
    ["", "EUR", "EUR"],
  ];
  expect(await fieldsOf("transaction", columns)).toEqual(["date?", "description?", "amount?", "currency?"]);
});

it("suggests by the cells under an unknown header, but not under one that means something else", async () => {
  expect(await fieldsOf("contact", [["Zqx", "a@example.com"]])).toEqual(["email?"]);
  expect(await fieldsOf("contact", [["Assistant", "a@example.com"]])).toEqual([null]);
});

it("quotes no cell in a reason", async () => {
  const result = await match("contact", [
    ["Mail", "marked@example.com"],
    ["Tel", "marked"],
  ]);
  expect(result.columns[0].reason).toContain("look like email addresses");
  expect(JSON.stringify(result)).not.toContain("marked");
});
