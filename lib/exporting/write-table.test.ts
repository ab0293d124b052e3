import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { unguard } from "./formula-guard";
import { awkwardTable } from "./testing/awkward-cell";
import { collect } from "./testing/collect";
import { writeTable } from "./write-table";

async function csv([headers, ...rows], options?) {
  const batches = rows.map((cells) => [{ cells }]);
  return (await collect(writeTable({ headers, rows: batches }, options))).toString();
}

const people = [
  ["name", "phone", "amount"],
  ['Zoë "Z"', "+1 555", "-5"],
];

test("by default writes what Excel opens: a mark, commas and CRLF", async () => {
  expect(await csv(people)).toBe('\uFEFFname,phone,amount\r\n"Zoë ""Z""","\'+1 555",-5\r\n');
});

test("takes its options as a query string gives them", async () => {
  expect(await csv(people, { delimiter: "tab", lineEnd: "lf", bom: "false", quoteAll: "true" })).toBe(
    '"name"\t"phone"\t"amount"\n"Zoë ""Z"""\t"\'+1 555"\t"-5"\n',
  );
});

test("guards headers, and quotes a first one that Excel would take for SYLK", async () => {
  expect(await csv([["ID", "=cmd"]], { bom: false })).toBe('"ID","\'=cmd"\r\n');
});

test.each([{ delimiter: '"' }, { delimiter: "" }, { delimiter: "a" }, { lineEnd: "nl" }, { format: "pdf" }])(
  "refuses %j by the option's name",
  (options) => {
    expect(() => writeTable({ headers: ["a"], rows: [] }, options)).toThrow(
      `option ${Object.keys(options)[0]} must be`,
    );
  },
);

test("another parser reads any table back, whatever the options", async () => {
  const anyOptions = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "|", "~"),
    lineEnd: fc.constantFrom("crlf", "lf", "cr"),
    bom: fc.boolean(),
    quoteAll: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(awkwardTable, anyOptions, async (table, options) => {
      const newline = { crlf: "\r\n", lf: "\n", cr: "\r" }[options.lineEnd];
      const text = (await csv(table, options)).slice(0, -newline.length);
      const { data, errors } = Papa.parse(text, { delimiter: options.delimiter, newline });
      expect(errors).toEqual([]);
      expect(data.map((cells) => cells.map(unguard))).toEqual(table);
    }),
    { seed: 8, numRuns: 500 },
  );
});
