import type { FieldDefinition, FieldType } from "../../forms/types";
import { nearestChoice } from "./nearest-choice";

/** Takes one common slip out of a text, and leaves any other text as it is. */
type Repair = (text: string, field: Pick<FieldDefinition, "choices">) => string;

const unwrap: Repair = (text) => text.replace(/^(["'`“‘])(.*)["'`”’]$/, "$2").replace(/^['`]/, "");
const endPunctuation: Repair = (text) => text.replace(/(?<=[\p{L}\p{N}])[.,;:!]{1,3}$/u, "");
const letterForZero: Repair = (text) =>
  /^[\dOo\s()+\-./,:]+$/.test(text) && /\d/.test(text) ? text.replace(/o/gi, "0") : text;
const doubledSeparator: Repair = (text) => text.replace(/([-/.:,])\1+/g, "$1");
const spacedSeparator: Repair = (text) => text.replace(/ ?([-/.:]) ?/g, "$1");
// Only words that count things: "12 kg" or "5k" may not mean the bare number.
const countingWord: Repair = (text) =>
  text.replace(/(?<=\d) ?(?:pcs?|pieces?|units?|items?|ea|each|stk|stück|x)$/i, "");

const EMAIL: Repair[] = [
  (text) => text.replace(/^mailto:/i, "").replace(/^[^<>@]*<([^<>]+)>$/, "$1"),
  (text) => (text.includes("@") ? text : text.replace(/ ?[([]at[)\]] ?/i, "@")),
  (text) => text.replace(/\s*([@.])\s*/g, "$1").replace(/([@.])\1+/g, "$1"),
  (text) => text.replace(/^(\S+)\s(\S+)$/, "$1$2"),
  (text) => text.replace(/(?<=@[^,]+),(?=\p{L}{2,4}$)/u, "."),
];

const URL: Repair[] = [
  (text) => text.replace(/^h?t{1,3}p(s?)(?:[:;]\/{0,3}|\/\/)\s*/i, "http$1://"),
  (text) => text.replace(/\s*\.\s*/g, "."),
  (text) => text.replace(/,(?=\p{L}{2,4}(?:\/|$))/u, "."),
];

const BOOLEAN: Repair[] = [
  // "No thanks" is a no, but "No idea" is not.
  (text) =>
    text.replace(/[\s,]+(?:please|thanks|thank you|indeed|bitte|danke|merci|gracias|por favor|grazie)$/i, ""),
  (text) =>
    text.replace(/^(?:yse|eys|ye|ys|yess+|yep|yup|yeah)$/i, "yes").replace(/^(?:noo+|nope|nah)$/i, "no"),
  (text) => nearestChoice(text, ["true", "false"]) ?? text,
];

const WHEN = [letterForZero, doubledSeparator, spacedSeparator];

const BY_TYPE: Record<FieldType, Repair[]> = {
  text: [(text) => text.toUpperCase()],
  email: EMAIL,
  phone: [letterForZero, (text) => text.replace(/^(?:tel|phone|mob|mobile|cell)[.:]*\s*/i, "")],
  url: URL,
  integer: [countingWord, letterForZero],
  decimal: [countingWord, letterForZero, (text) => text.replace(/([.,])\1+/g, "$1")],
  boolean: BOOLEAN,
  date: WHEN,
  datetime: WHEN,
  time: WHEN,
  year: [letterForZero],
  select: [(text, field) => nearestChoice(text, field.choices ?? []) ?? text],
};

/** The repairs for a type, to be applied one on top of the other until the text is valid. */
export function repairsFor(type: FieldType): Repair[] {
  // Any text can be made to fit a length by cutting its end, which is no repair.
  return type === "text" ? BY_TYPE.text : [unwrap, endPunctuation, ...BY_TYPE[type]];
}
