import { expect, test } from "vitest";
import { useDatabase } from "@/lib/db/testing/use-database";
import { apiClient, products } from "./testing/api-client";

useDatabase();

test("an uploader can read the forms, their templates and their schemas", async () => {
  const api = await apiClient("uploader");
  expect((await api("GET /forms")).json.items.map((form) => form.name)).toContain("employee");
  expect((await api("GET /forms/product")).json).toMatchObject({ identifier: ["sku"] });
  expect((await api("GET /forms/product/schema")).json.fields[0].name).toBe("sku");
  expect((await api("GET /forms/product/template?delimiter=semicolon")).text).toMatch(/^sku;name;/i);
});

test("a match stores nothing", async () => {
  const api = await apiClient("uploader");
  const { json } = await api("POST /forms/product/match", products(1));
  expect(json.columns.map((column) => column.field)).toEqual(["sku", "name", "price"]);
  expect((await api("GET /imports")).json.total).toBe(0);
});

test.each(["..%2Fpackage.json", "constructor", "a%00b"])("%s is no form and no import", async (name) => {
  const api = await apiClient();
  expect([(await api(`GET /forms/${name}`)).status, (await api(`GET /imports/${name}`)).status]).toEqual([
    404, 404,
  ]);
});
