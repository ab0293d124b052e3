import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { openApiDocument } from "@/lib/api/open-api-document";
import { moduleOf, routeModules } from "./testing/api-client";

const document = JSON.parse(JSON.stringify(openApiDocument()));

test("the document is valid OpenAPI 3.1", async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
});

test("it describes exactly the handlers that exist", async () => {
  const described = Object.entries<object>(document.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${moduleOf(path)}`),
  );
  const handlers = [];
  for (const [file, load] of Object.entries(routeModules)) {
    if (!/openapi|unknown/.test(file))
      handlers.push(...Object.keys(await load()).map((method) => `${method} ${file}`));
  }
  expect(described.sort()).toEqual(handlers.sort());
});

test("parameters have the types and defaults of their zod schemas", () => {
  expect(document.paths["/imports"].post.parameters).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: "form", required: true }),
      expect.objectContaining({
        name: "start",
        required: false,
        schema: expect.objectContaining({ type: "boolean", default: true }),
      }),
      expect.objectContaining({ name: "Idempotency-Key", in: "header" }),
    ]),
  );
});
