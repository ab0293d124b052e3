import { ConfigurationError } from "../errors";

const LIST = /(const FORMS: Form\[\] = \[)([^\]]*?),?\s*\]/;
const TYPES_IMPORT = /^import .* from "\.\/types";/m;

/** The registry's source with one more form in its list. */
export function registerForm(registry: string, variable: string, module: string): string {
  if (!LIST.test(registry)) {
    throw new ConfigurationError(
      "registry_changed",
      "lib/forms/registry.ts has no `const FORMS: Form[] = […]` to add the form to. Restore that list, or add the form by hand.",
    );
  }
  const listed = registry.replace(LIST, (_, start: string, items: string) => {
    const needsComma = /[^,]$/.test(items.replace(/\/\/.*/g, "").trim());
    // The comma goes on the next line, in case the last one ends in a comment.
    return `${start}${items}\n${needsComma ? "," : ""}${variable},\n]`;
  });
  const at = TYPES_IMPORT.exec(listed)?.index ?? 0;
  return `${listed.slice(0, at)}import { ${variable} } from "${module}";\n${listed.slice(at)}`;
}
