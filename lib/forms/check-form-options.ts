import { z } from "zod";
import type { FormProblem } from "./find-problems";
import { columnFormatSchema } from "./form-definition-schema";
import { formError } from "./form-error";
import type { FormOptions } from "./form-options";

const isFunction = (value: unknown) => typeof value === "function";
const isZod = (value: unknown) => isFunction((value as z.ZodType | null)?.safeParse);
const callback = z.custom(isFunction, "must be a function").optional();
const names = z.array(z.string());
/** Checked with the rest of the plain definition. */
const later = z.unknown().optional();

const fieldSchema = z.object(
  {
    options: z.looseObject(
      {
        aliases: z.array(z.union([z.string(), z.instanceof(RegExp)], "must be texts or patterns")).optional(),
        rules: z.custom(isZod, "must be a zod schema").optional(),
        transform: callback,
        unique: z.undefined("put @unique on the model's field instead").optional(),
      },
      "make it with field.text(), field.date() or another type",
    ),
    description: z
      .string('give a description first, as in field.text("The customer\'s name")')
      .min(1, "cannot be empty"),
  },
  "make it with field.text(), field.date() or another type",
);

const optionsSchema = z.strictObject({
  ...{
    name: z.string("a form needs a name"),
    title: later,
    description: later,
    source: later,
    context: later,
  },
  ...{ save: callback, undo: callback, afterBuild: callback, afterSave: callback },
  ...{ onStart: callback, onBatch: callback, onComplete: callback },
  ...columnFormatSchema.shape,
  nullWords: later,
  fields: z.record(z.string(), fieldSchema, "must be an object with one entry for each field"),
  into: z
    .strictObject(
      { model: z.string().min(1), identifier: names, columns: z.record(z.string(), z.string().min(1)) },
      { error: (issue) => (issue.code === "invalid_type" ? 'make it with prismaModel("Name")' : undefined) },
    )
    .optional(),
  identifier: names.optional(),
  rehearse: z.boolean().optional(),
  requireOneOf: z
    .array(z.array(z.string(), 'write groups of fields, as in [["debit", "credit"]]').min(1))
    .optional(),
  rules: z
    .custom((value) => isZod(value) || isFunction(value), "must be a zod schema, or return one")
    .optional(),
  mode: z.enum(["upsert", "create", "update", "skip_existing"]).optional(),
  emptyCells: z.enum(["keep", "clear"]).optional(),
  repeatedIdentifier: z.enum(["fail", "last_wins"]).optional(),
  onInvalid: z.enum(["skip", "abort"]).optional(),
  read: z.looseObject({}).optional(),
  strategy: z.object({ name: z.string(), match: z.custom(isFunction, "must be a function") }).optional(),
});

/** Catches at run time what the types catch, for JavaScript's sake, and what they cannot. */
export function checkFormOptions(options: FormOptions): void {
  const result = optionsSchema.safeParse(options);
  const problems = result.success
    ? findClashes(options)
    : result.error.issues.map(({ path, message }) => ({
        path: path.filter((key) => key !== "options"),
        message,
      }));
  if (problems.length > 0) throw formError({ name: options?.name }, problems);
}

function findClashes(options: FormOptions): FormProblem[] {
  const { into, save, fields, mode } = options;
  const problems: FormProblem[] = [];
  const report = (message: string, ...path: string[]) => problems.push({ path, message });

  if (!into && !save) report('say where its rows go, with into: prismaModel("Name") or with save()');
  if (into && save) report("give into or save, not both");
  if (into && options.identifier) report("give it to prismaModel() instead", "identifier");
  for (const key of ["undo", "rehearse"] as const) {
    if (into && options[key] !== undefined) report("applies only to a form with its own save", key);
  }
  const hasIdentifier = Boolean((into?.identifier ?? options.identifier)?.length);
  if (into && !hasIdentifier && mode && mode !== "create") report(`${mode} needs an identifier`, "mode");
  if (!hasIdentifier && options.repeatedIdentifier) report("needs an identifier", "repeatedIdentifier");

  const mentions = {
    requireOneOf: options.requireOneOf?.flat() ?? [],
    columns: Object.keys(into?.columns ?? {}),
  };
  for (const [key, mentioned] of Object.entries(mentions)) {
    for (const name of mentioned)
      if (!Object.hasOwn(fields, name)) report(`"${name}" is not a field of this form`, key);
  }
  for (const [name, spec] of Object.entries(fields)) {
    const rules = (spec.options as { rules?: z.ZodNumber }).rules?.def;
    if (spec.type === "decimal" && rules?.type === "number" && !rules.coerce) {
      report(
        "a decimal is an exact string; use minimum and maximum, or z.coerce.number()",
        "fields",
        name,
        "rules",
      );
    }
  }
  return problems;
}
