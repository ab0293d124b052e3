import { z } from "zod";
import { valueSchema } from "./import";

export const failedRowSchema = z
  .object({
    line: z.int().describe("The row's first physical line, from 1."),
    kind: z.enum(["validation", "parse"]),
    state: z.enum(["open", "ready", "imported", "dismissed"]),
    cells: z
      .array(z.string())
      .nullable()
      .describe("As the file has them; null for a line that could not be parsed."),
    rawLine: z.string().nullable(),
    editedCells: z.array(z.string()).nullable(),
    editedRawLine: z.string().nullable(),
    problems: z.array(
      z.object({
        field: z.string().describe("Empty for a problem of the whole row."),
        code: z.enum(["invalid", "parse", "repeated", "refused"]),
        columnIndex: z.int().nullable(),
        header: z.string().nullable(),
        value: z.string().nullable(),
        messages: z.array(z.string()),
      }),
    ),
  })
  .meta({ id: "FailedRow" });

export const skippedRowSchema = z
  .object({ line: z.int(), lastLine: z.int(), reason: z.string() })
  .meta({ id: "SkippedRow" });

export const plannedUpdateSchema = z
  .object({
    line: z.int(),
    identifier: z.string(),
    changes: z.array(
      z.object({
        field: z.string(),
        before: valueSchema.optional().describe("For admins only."),
        after: valueSchema,
      }),
    ),
  })
  .meta({ id: "PlannedUpdate" });

export const undoConflictSchema = z
  .object({ record: z.string(), reason: z.string() })
  .meta({ id: "UndoConflict" });
