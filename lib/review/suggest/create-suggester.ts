import { compileField } from "../../forms/compile-field";
import type { OpenImport } from "../../importing/open-import";
import type { RowProblem } from "../../importing/types";
import { Invalid } from "../../values/types";
import { suggestValue } from "./suggest-value";

type Problem = Pick<RowProblem, "field" | "code" | "value">;

/** Suggests values for an import's problems, reading dates and numbers as the import did. */
export function createSuggester({ form, details }: OpenImport): (problem: Problem) => string | null {
  const formats = new Map(Object.entries(details.formats ?? {}));
  const fields = new Map(
    form.fields.map((field) => [
      field.name,
      { field, parse: compileField(field, formats.get(field.name) ?? {}, form) },
    ]),
  );
  return ({ field, code, value }) => {
    const compiled = fields.get(field);
    if (!compiled || code !== "invalid" || !value) return null;
    // A rule across fields can fail a value that is fine by itself.
    if (!(compiled.parse(value) instanceof Invalid)) return null;
    return suggestValue(compiled.field, compiled.parse, value);
  };
}
