import type { Layout } from "../reading/types";

export const ERROR_HEADER = "_error";

/** What to call each of the file's columns on a screen, where an empty header would not do. */
export function columnLabels(layout: Pick<Layout, "headers">): string[] {
  return layout.headers.map((header, index) => header.trim() || `Column ${index + 1}`);
}
