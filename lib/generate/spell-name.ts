/** From snake_case. */
export function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** From snake_case. */
export function pascalCase(name: string): string {
  return camelCase(`_${name}`);
}

/** Regular English plurals. A name that looks plural already stays as it is. */
export function plural(name: string): string {
  if (/(?:ss|us|x|z|ch|sh)$/.test(name)) return `${name}es`;
  if (name.endsWith("s")) return name;
  return /[^aeiou]y$/.test(name) ? `${name.slice(0, -1)}ies` : `${name}s`;
}
