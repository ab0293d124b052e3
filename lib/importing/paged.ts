import type { Paged } from "./types";

export interface PageOptions {
  /** From 1. */
  page?: number;
  /** Default: 50. */
  pageSize?: number;
}

/** A page past the end is empty. */
export async function paged<T>(
  { page = 1, pageSize = 50 }: PageOptions,
  count: Promise<number>,
  find: (window: { skip: number; take: number }) => Promise<T[]>,
): Promise<Paged<T>> {
  const total = await count;
  const skip = (page - 1) * pageSize;
  return { items: skip < total ? await find({ skip, take: pageSize }) : [], total, page, pageSize };
}
