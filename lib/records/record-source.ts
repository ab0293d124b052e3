import { InvalidInputError } from "../errors";
import type { Form } from "../forms/types";
import { generalSource } from "./general-source";
import { modelSource } from "./model-source";
import type { RecordSource } from "./types";
import { whyNoRecords } from "./why-no-records";

export async function recordSource(form: Form): Promise<RecordSource> {
  const reason = whyNoRecords(form);
  if (reason) throw new InvalidInputError("no_records", reason);
  const { destination } = form;
  return destination.kind === "model"
    ? modelSource(form, destination.model, destination.columns)
    : generalSource(form);
}
