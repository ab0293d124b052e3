import { getAuth } from "./get-auth";

/** Ends the request's session, and gives the `Set-Cookie` values that clear it in the browser. */
export async function signOut(headers: Headers): Promise<string[]> {
  const auth = await getAuth();
  const answer = await auth.api.signOut({ headers, returnHeaders: true });
  return answer.headers.getSetCookie();
}
