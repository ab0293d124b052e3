import { getSettings } from "../config";
import { ConfigurationError } from "../errors";
import { contact } from "./built-in/contact";
import { employee } from "./built-in/employee";
import { product } from "./built-in/product";
import { transaction } from "./built-in/transaction";
import type { Form } from "./types";

const FORMS: Form[] = [
  // The generate command adds to this list.
  employee,
  contact,
  product,
  transaction,
];

/** The forms of this project, then those of the config file, which replace any of the same name. */
export function codedForms(): Form[] {
  const configured = getSettings().forms;
  const repeated = configured.find(
    (form, index) => configured.findIndex(({ name }) => name === form.name) < index,
  );
  if (repeated) {
    throw new ConfigurationError(
      "repeated_form",
      `Two forms are named "${repeated.name}". Rename one of them.`,
    );
  }
  return [...new Map([...FORMS, ...configured].map((form) => [form.name, form])).values()];
}

export function findCodedForm(name: string): Form | undefined {
  return codedForms().find((form) => form.name === name);
}

/** Holds for a copy of such a form too, as long as it saves to the same place. */
export function isProjectForm({ destination }: Form): boolean {
  return FORMS.some((form) => form.destination === destination);
}
