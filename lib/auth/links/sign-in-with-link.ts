import { redirectResponse } from "../redirect-response";
import { openSession } from "../sessions/open-session";
import { spendLink } from "./spend-link";

export async function signInWithLink(token: string, headers: Headers): Promise<Response> {
  const userId = await spendLink(token, "sign-in");
  if (!userId) return redirectResponse("/sign-in?error=link_spent");
  return redirectResponse("/", await openSession(userId, headers));
}
