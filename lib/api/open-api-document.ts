import { z } from "zod";
import { formOperations } from "./operations/forms";
import { importOperations } from "./operations/imports";
import type { Operation } from "./operations/operation";
import { problemSchema } from "./problem-response";

type Json = Record<string, unknown>;

const FILE = { type: "string", format: "binary" };
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const FILE_BODY = {
  "application/octet-stream": { schema: FILE },
  "multipart/form-data": { schema: { type: "object", properties: { file: FILE }, required: ["file"] } },
};

const IDEMPOTENCY_KEY = {
  name: "Idempotency-Key",
  in: "header",
  description: "A request that is repeated with the same key within 24 hours is carried out once.",
  schema: { type: "string", maxLength: 255 },
};

export function openApiDocument(): Json {
  const schemas: Json = {};
  const paths: Record<string, Json> = {};
  for (const [tag, operations] of Object.entries({ Imports: importOperations, Forms: formOperations })) {
    for (const [operationId, operation] of Object.entries<Operation>(operations)) {
      const described = { operationId, tags: [tag], ...describe(operation, schemas) };
      paths[operation.path] = { ...paths[operation.path], [operation.method.toLowerCase()]: described };
    }
  }
  return {
    openapi: "3.1.0",
    info: { title: "Smart CSV Import", version: "1" },
    servers: [{ url: "/api/v1" }],
    security: [{ apiKey: [] }],
    paths,
    components: { schemas, securitySchemes: { apiKey: { type: "http", scheme: "bearer" } } },
  };
}

function describe(operation: Operation, schemas: Json): Json {
  const { method, path, summary, query, body, takesFile, response, status = 200 } = operation;
  const content = (schema: z.ZodType, type = "application/json") => ({
    [type]: { schema: convert(schema, schemas) },
  });
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: "query",
    required: !schema.safeParse(undefined).success,
    description: schema.description,
    schema: convert(schema, schemas, "output"),
  }));
  const download = { "text/csv": { schema: FILE }, [XLSX]: { schema: FILE } };
  const requestContent = takesFile ? FILE_BODY : body && content(body);
  return {
    summary,
    parameters: [...inPath, ...inQuery, ...(method === "GET" ? [] : [IDEMPOTENCY_KEY])],
    requestBody: requestContent && { required: true, content: requestContent },
    responses: {
      [status]: { description: "Success", content: response ? content(response) : download },
      default: { description: "An error", content: content(problemSchema, "application/problem+json") },
    },
  };
}

/** Moves named schemas into `schemas`. As `input`, objects stay open, which leaves room for later keys. */
function convert(schema: z.ZodType, schemas: Json, io: "input" | "output" = "input"): unknown {
  const text = JSON.stringify(z.toJSONSchema(z.object({ value: schema }), { io }));
  const { properties, $defs } = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/'));
  Object.assign(schemas, $defs);
  return properties.value;
}
