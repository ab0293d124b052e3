import { ConflictError } from "../../errors";

const UNIQUE_VIOLATION = "P2002";

export function explainTakenEmail(error: unknown): never {
  if (error instanceof Error && "code" in error && error.code === UNIQUE_VIOLATION) {
    throw new ConflictError("email_taken", "Someone here already has that email. Find them under People.");
  }
  throw error;
}
