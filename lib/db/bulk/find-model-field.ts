import { ConfigurationError } from "../../errors";
import type { ModelDescription } from "../describe-model";

const bare = (name: string) => name.replaceAll("_", "").toLowerCase();

/** The model's field for a form's field: the one that `columns` names, else the one spelled alike. */
export function findModelField(
  model: ModelDescription,
  formFieldName: string,
  columns: Record<string, string>,
): ModelDescription["fields"][number] {
  const wanted = Object.hasOwn(columns, formFieldName) ? columns[formFieldName] : formFieldName;
  const field =
    model.fields.find(({ name }) => name === wanted) ??
    model.fields.find(({ column }) => column === wanted) ??
    model.fields.find(({ name }) => bare(name) === bare(wanted));
  if (field) return field;
  throw new ConfigurationError(
    "model_field_missing",
    `The model ${model.name} has no field for "${formFieldName}". Add one, or name it in the form's \`columns\`.`,
  );
}
