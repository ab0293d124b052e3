import { InvalidInputError } from "../errors";

const MAX_PROBLEMS_SHOWN = 10;

/** One error for all that is wrong in a form, with fields called by name rather than by position. */
export function formError(
  form: { name?: unknown; fields?: unknown },
  problems: { path: PropertyKey[]; message: string }[],
): InvalidInputError {
  const lines = problems.slice(0, MAX_PROBLEMS_SHOWN).map(({ path, message }) => {
    const [part, position, option] = path;
    if (part !== "fields" || position === undefined) return part ? `${String(part)}: ${message}` : message;
    const name = Array.isArray(form.fields) ? form.fields[Number(position)]?.name : position;
    const field = name ? `field "${String(name)}"` : `field ${Number(position) + 1}`;
    return `${field}${option ? `, ${String(option)}` : ""}: ${message}`;
  });
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  const subject = typeof form.name === "string" && form.name ? `The form "${form.name}"` : "The form";
  const details = lines.length === 1 ? ` ${lines[0]}` : lines.map((line) => `\n- ${line}`).join("");
  return new InvalidInputError("invalid_form", `${subject} is not valid:${details}`);
}
