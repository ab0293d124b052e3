import { ensureBuilt } from "../support/ensure-built.mjs";

export const setup = () => ensureBuilt();
