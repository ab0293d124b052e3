/** Makes a text match itself in a regular expression, JavaScript's or PostgreSQL's. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
