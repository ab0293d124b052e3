import { z } from "zod";
import { storableText } from "../storable-text";

const field = storableText(200);
const text = storableText(10_000);

/** A change to one field in all of an import's unresolved rows. */
export const bulkFixSchema = z.discriminatedUnion("kind", [
  /** Swaps a whole value for another. Spaces around it do not matter. */
  z.object({ kind: z.literal("replace"), field, from: text, to: text }),
  /** Swaps a piece of text wherever it occurs. It is no pattern. */
  z.object({ kind: z.literal("find_replace"), field, find: text.min(1), to: text, matchCase: z.boolean() }),
  z.object({ kind: z.literal("fill"), field, to: text.min(1) }),
  /** Empties an optional field where it has a problem. */
  z.object({ kind: z.literal("clear"), field }),
  /** Takes the computed suggestion wherever there is one. */
  z.object({ kind: z.literal("suggest"), field }),
]);

export type BulkFix = z.infer<typeof bulkFixSchema>;
