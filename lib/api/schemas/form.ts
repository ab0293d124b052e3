import { z } from "zod";

const bound = z.union([z.string(), z.number()]).optional();

const fieldSchema = z
  .object({
    name: z.string(),
    label: z.string(),
    description: z.string(),
    type: z.string().describe("Such as text, email, decimal, date or select."),
    required: z.boolean(),
    aliases: z.array(z.string()),
    choices: z.array(z.string()).optional(),
    unique: z.boolean().optional(),
    minLength: z.int().optional(),
    maxLength: z.int().optional(),
    pattern: z.string().optional(),
    minimum: bound,
    maximum: bound,
    datePattern: z.string().optional(),
  })
  .meta({ id: "Field" });

export const formSchema = z
  .object({
    name: z.string(),
    title: z.string(),
    description: z.string(),
    fields: z.array(fieldSchema),
    identifier: z.array(z.string()).describe("The fields by which a row updates a stored record."),
  })
  .meta({ id: "Form" });
