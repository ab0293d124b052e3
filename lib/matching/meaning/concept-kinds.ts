import type { Atom } from "./types";

export const IDENTIFIERS = new Set(["id", "number", "code"]);

export const isUnit = (atom: Atom | undefined) => Boolean(atom?.concept.id.endsWith("_unit"));
