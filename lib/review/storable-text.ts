import { z } from "zod";

/** Text that PostgreSQL can hold: it refuses a NUL, and half of a surrogate pair. */
export function storableText(maxLength: number) {
  return z
    .string()
    .max(maxLength, `is longer than ${maxLength.toLocaleString("en-US")} characters`)
    .refine((text) => !/[\0\p{Cs}]/u.test(text), "holds a character that cannot be stored, such as NUL");
}
