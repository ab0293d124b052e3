import type { Strategy } from "../types";
import { exactMatches } from "./exact-matches";

export const lexical: Strategy = {
  name: "lexical",
  match: ({ remaining, openFields }) => exactMatches(remaining, openFields),
};
