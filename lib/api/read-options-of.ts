import type { z } from "zod";
import type { ReadOptions } from "../reading/types";
import { readQuery } from "./schemas/upload-query";

/** Holds only what the caller gave, since an undefined entry would hide the form's own option. */
export function readOptionsOf(query: z.output<typeof readQuery>): ReadOptions {
  return Object.fromEntries(Object.entries(query).filter(([name]) => Object.hasOwn(readQuery.shape, name)));
}
