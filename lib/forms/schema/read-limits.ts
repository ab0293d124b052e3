import { compareValues } from "../compile-constraints";
import { parseStated } from "../type-parser";
import { Invalid } from "../../values/types";
import type { FieldDefinition } from "../types";
import type { SchemaPart } from "./schema-part";

const SIDES = [
  {
    side: "minimum",
    inward: 1,
    inclusive: ["minimum", "minInclusive"],
    exclusive: ["exclusiveMinimum", "minExclusive"],
  },
  {
    side: "maximum",
    inward: -1,
    inclusive: ["maximum", "maxInclusive"],
    exclusive: ["exclusiveMaximum", "maxExclusive"],
  },
] as const;

/** Adds the lengths and bounds of a `constraints` or `datatype` object to a field whose type is known. */
export function readLimits(part: SchemaPart, field: FieldDefinition): void {
  const length = part.count("length");
  field.minLength = part.count("minLength") ?? length;
  field.maxLength = part.count("maxLength") ?? length;

  for (const { side, inward, inclusive, exclusive } of SIDES) {
    const narrow = (bound: string | number) => {
      // A type such as positiveInteger brings a bound of its own; the tighter one holds.
      const [stated, own] = [parseStated(field, bound), field[side]];
      const isLooser =
        typeof own === "number" &&
        !(stated instanceof Invalid) &&
        compareValues(field, own, stated) === inward;
      if (!isLooser) field[side] = bound;
    };
    for (const key of [...inclusive, ...exclusive]) {
      const bound = part.bound(key);
      if (bound === undefined) continue;
      if (inclusive.some((name) => name === key)) narrow(bound);
      else if (field.type === "integer" || field.type === "year") narrow(Number(bound) + inward);
      else {
        part.unsupported(
          `"${key}" on the type ${field.type}`,
          `it is read as "${side}", which allows ${bound} itself`,
        );
        narrow(bound);
      }
    }
  }
}
