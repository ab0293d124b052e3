import { z } from "zod";
import { storableText } from "../review/storable-text";

export const recordsQuerySchema = z.object({
  /** Words, each of which a record must hold in some field, whatever the case. */
  search: storableText(200).optional(),
  /** A field's name. Default: the table's key. */
  sort: storableText(200).optional(),
  order: z.enum(["asc", "desc"]).default("asc"),
  page: z.coerce.number<number | string>().int().min(1).max(1_000_000_000).default(1),
  pageSize: z.coerce.number<number | string>().int().min(1).max(500).default(50),
});

export type RecordsQuery = z.input<typeof recordsQuerySchema>;
export type RecordsFilter = Pick<RecordsQuery, "search" | "sort" | "order">;
