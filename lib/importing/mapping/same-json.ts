import { isDeepStrictEqual } from "node:util";

/** Equal once stored: the order of keys, and keys set to undefined, do not count. */
export function sameJson(a: object, b: object): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}
