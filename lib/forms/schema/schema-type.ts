import type { FieldDefinition } from "../types";
import type { SchemaPart } from "./schema-part";

type Typing = Pick<FieldDefinition, "type" | "minimum" | "maximum" | "pattern">;

const integer = (minimum?: number, maximum?: number): Typing => ({ type: "integer", minimum, maximum });
const same = (names: string, typing: Typing) => names.split(" ").map((name) => [name, typing] as const);

/** The types of Table Schema, XML Schema and CSV on the Web, in lower case. Their names do not clash. */
const TYPES = new Map<string, Typing>([
  ...same("string text any anyatomictype normalizedstring token", { type: "text" }),
  ...same("number decimal float double", { type: "decimal" }),
  ...same("integer int long", { type: "integer" }),
  ...same("boolean bool", { type: "boolean" }),
  ...same("datetime datetimestamp", { type: "datetime" }),
  ...same("year gyear", { type: "year" }),
  ...same("yearmonth gyearmonth", { type: "text", pattern: "\\d{4}-(0[1-9]|1[0-2])" }),
  ...same("nonnegativeinteger unsignedlong", integer(0)),
  ["date", { type: "date" }],
  ["time", { type: "time" }],
  ["anyuri", { type: "url" }],
  ["positiveinteger", integer(1)],
  ["negativeinteger", integer(undefined, -1)],
  ["nonpositiveinteger", integer(undefined, 0)],
  ["byte", integer(-128, 127)],
  ["short", integer(-32_768, 32_767)],
  ["unsignedbyte", integer(0, 255)],
  ["unsignedshort", integer(0, 65_535)],
  ["unsignedint", integer(0, 4_294_967_295)],
]);

/** Takes a plain name, `xsd:int` or `http://www.w3.org/2001/XMLSchema#int`. */
export function schemaType(name: string | undefined, part: SchemaPart): Typing {
  const typing = TYPES.get((name || "string").replace(/^.*[#:]/, "").toLowerCase());
  if (!typing) part.unsupported(`the type "${name}"`, "its cells are read as text");
  return { ...(typing ?? { type: "text" }) };
}
