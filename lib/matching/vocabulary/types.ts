export const LANGUAGES = [
  "English",
  "German",
  "French",
  "Spanish",
  "Portuguese",
  "Italian",
  "Dutch",
  "Chinese",
  "Japanese",
  "other",
] as const;

export type Language = (typeof LANGUAGES)[number];

/**
 * - `head` says only what sort of value a column holds: date, name, amount.
 * - `thing` is what a column can be about: employee, order, manager.
 * - `mild` narrows the meaning without changing it: primary, work.
 * - `filler` means nothing: the, of.
 * - `plain` is every other concept; `unknown` and `digits` stand for words that are not in the vocabulary.
 */
export type Role = "head" | "thing" | "mild" | "filler" | "plain" | "unknown" | "digits";

export interface Concept {
  id: string;
  role: Role;
  /** For a head: the confidence that is left when a header omits it. */
  omitted: number;
  /** The families that it belongs to, its own id included. */
  tags: string[];
  /** It does not change the meaning of a concept with one of these tags: "shipping" beside a city. */
  harmlessBeside: string[];
  /** It leaves the meaning in doubt, rather than changing it: "code" beside a department. */
  doubtfulBeside: string[];
  /** Wherever it stands, it makes a header mean something else: previous, minimum, consent. */
  qualifies?: boolean;
  opposite?: string;
  /** A loose word has this meaning only when another column is the partner: "Name" beside "First name". */
  partner?: string;
}

/** One meaning of a word or phrase. */
export interface Sense {
  concepts: Concept[];
  languages: Language[];
  /** The word often means something else. */
  loose: boolean;
  /** The concept spelled out in others: a SKU is a product's id. */
  paraphrase: boolean;
}

export interface Relation {
  from: string;
  to: string;
  likeness: number;
  /** Empty when it holds for every form. */
  subjects: string[];
}

export interface Vocabulary {
  concepts: Map<string, Concept>;
  /** By the term's folded words, joined with nothing between them. */
  senses: Map<string, Sense[]>;
  /** The one-word terms, by their first two letters. */
  byStart: Map<string, string[]>;
  relations: Relation[];
}
