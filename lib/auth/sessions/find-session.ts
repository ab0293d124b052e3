import type { Viewer } from "../types";
import { getAuth } from "./get-auth";

export interface Session {
  id: string;
  createdAt: Date;
  viewer: Viewer;
}

/** Reads the database each time, so that a removal or a change of role holds at once on every instance. */
export async function findSession(headers: Headers): Promise<Session | null> {
  if (!headers.has("cookie")) return null;
  const auth = await getAuth();
  const found = await auth.api.getSession({ headers });
  if (!found) return null;
  const { session, user } = found;
  const role = user.role === "admin" ? "admin" : "uploader";
  return { id: session.id, createdAt: session.createdAt, viewer: { id: user.id, name: user.name, role } };
}
