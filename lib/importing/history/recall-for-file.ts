import type { Form } from "../../forms/types";
import { signatureOf } from "./column-keys";
import { listLookup, listMappings } from "./list-mappings";
import { recall } from "./recall";
import type { Recollection } from "./types";

export async function recallForFile(form: Form, headers: string[]): Promise<Recollection> {
  const [mappings, lookup] = await Promise.all([
    listMappings(form.name, signatureOf(headers)),
    listLookup(form.name),
  ]);
  return recall({ form, headers, mappings, lookup });
}
