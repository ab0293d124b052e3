import { expect, test } from "vitest";
import { pagingSchema, parseSearchParams } from "./parse-search-params";

test("a mistyped parameter falls back alone", () => {
  expect(parseSearchParams(pagingSchema, { page: "-1", pageSize: "25" })).toEqual({ page: 1, pageSize: 25 });
  expect(parseSearchParams(pagingSchema, { page: ["3", "4"], pageSize: "" })).toEqual({
    page: 3,
    pageSize: 50,
  });
});
