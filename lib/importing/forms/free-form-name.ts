import { claimName, MAX_FORM_NAME } from "../../forms/names";
import { summarizeForms } from "./summarize-forms";

const ROOM_FOR_A_NUMBER = 5;

/** The name, numbered if a form has it already. */
export async function freeFormName(wanted: string): Promise<string> {
  const taken = new Set((await summarizeForms()).map((form) => form.name));
  return taken.has(wanted) ? claimName(wanted.slice(0, MAX_FORM_NAME - ROOM_FOR_A_NUMBER), taken) : wanted;
}
