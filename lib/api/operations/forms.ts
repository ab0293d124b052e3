import { z } from "zod";
import { exportOptionsSchema } from "../../exporting/export-options";
import { recordsQuerySchema } from "../../records/records-query";
import { formSchema } from "../schemas/form";
import { rowSchema } from "../schemas/import";
import { matchSchema } from "../schemas/mapping";
import { pageOf, pagingQuery } from "../schemas/paging";
import { readQuery } from "../schemas/upload-query";
import type { Operation } from "./operation";

const recordsFilter = recordsQuerySchema.pick({ search: true, sort: true, order: true }).shape;

export const formOperations = {
  listForms: {
    method: "GET",
    path: "/forms",
    summary: "List the forms",
    response: z.object({ items: z.array(formSchema) }),
  },
  getForm: {
    method: "GET",
    path: "/forms/{name}",
    summary: "Get a form and its fields",
    response: formSchema,
  },
  getTableSchema: {
    method: "GET",
    path: "/forms/{name}/schema",
    summary: "Get a form as a Frictionless Table Schema",
    response: z.record(z.string(), z.unknown()),
  },
  downloadTemplate: {
    method: "GET",
    path: "/forms/{name}/template",
    summary: "Download an empty file with the form's headers",
    query: exportOptionsSchema.strict(),
  },
  matchFile: {
    method: "POST",
    path: "/forms/{name}/match",
    summary: "Match a file's columns to the form, and store nothing",
    query: readQuery,
    takesFile: true,
    response: matchSchema,
  },
  listRecords: {
    method: "GET",
    path: "/forms/{name}/records",
    summary: "List the stored records (admins only)",
    query: pagingQuery.extend(recordsFilter),
    response: pageOf(rowSchema),
  },
  downloadRecords: {
    method: "GET",
    path: "/forms/{name}/records/export",
    summary: "Download the stored records (admins only)",
    query: exportOptionsSchema.extend(recordsFilter).strict(),
  },
} as const satisfies Record<string, Operation>;
