import { getAuth } from "./get-auth";

/** Gives the `Set-Cookie` values that sign this person in. */
export async function openSession(userId: string, headers = new Headers()): Promise<string[]> {
  const auth = await getAuth();
  const answer = await auth.api.openSession({ body: { userId }, headers, returnHeaders: true });
  return answer.headers.getSetCookie();
}
