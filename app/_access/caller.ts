import { AsyncLocalStorage } from "node:async_hooks";
import type { Viewer } from "@/lib/auth/types";

/** Set inside `route` and `runAction`, which turn a guard's error into their own kind of answer. */
export const caller = new AsyncLocalStorage<{ viewer?: Viewer }>();
