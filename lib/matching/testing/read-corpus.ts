import { readFileSync } from "node:fs";
import type { FieldType, Form } from "../../forms/types";
import type { SourceColumn } from "../types";
import { formOf } from "./form-of";
import { plainForm } from "./match";

export interface LabelledFile {
  form: Form;
  columns: SourceColumn[];
  /** Each column's right field; "?" where either answer would do, and null where it has none. */
  labels: (string | null)[];
}

export type CorpusName = `other-${"vendors" | "domains"}-${"tuning" | "held-out"}` | "rare-domains";

/**
 * Model-written and model-labelled header rows, after the exports of well-known products and data sets.
 * A block is `form name: description`, its fields as `name type: description` (`!` marks a required one), and
 * a line `> Header=field{sample}|…` for each file. A block with no fields is about a built-in form.
 */
export function readCorpus(name: CorpusName): LabelledFile[] {
  const text = readFileSync(new URL(`corpus/${name}.txt`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n\n")
    .flatMap((block) => {
      const [heading, ...lines] = block.split("\n");
      const form = readForm(
        heading,
        lines.filter((line) => !line.startsWith(">")),
      );
      return lines.filter((line) => line.startsWith(">")).map((line) => readFile(form, line.slice(2)));
    });
}

function readForm(heading: string, lines: string[]): Form {
  const [, name, description] = /^form (\w+):? ?(.*)$/.exec(heading)!;
  if (lines.length === 0) return plainForm(name);
  const fields = lines.map((line) => {
    const [, name, required, type, description] = /^(\w+)(!?) (\w+): (.*)$/.exec(line)!;
    return { name, type: type as FieldType, required: required === "!", description };
  });
  return formOf(name, fields, { description });
}

function readFile(form: Form, line: string): LabelledFile {
  const cells = line.split("|").map((cell) => /^(.*?)(?:=([\w?]+))?(?:\{(.*)\})?$/.exec(cell)!);
  return {
    form,
    columns: cells.map(([, header, , sample = ""], index) => ({ index, header, samples: [sample] })),
    labels: cells.map(([, , label]) => label ?? null),
  };
}
