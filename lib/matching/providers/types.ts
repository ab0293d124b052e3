import type { MatchLog } from "../types";
import type { SharedColumn } from "./shareable-columns";

export interface ProviderContext {
  /** All that a provider may learn of the file. */
  shared: SharedColumn[];
  timeoutMs: number;
  threshold: number;
  log: MatchLog;
}
