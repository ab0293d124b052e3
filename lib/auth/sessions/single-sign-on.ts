import { isAPIError } from "better-auth/api";
import { getAccessSettings } from "../access-settings";
import { redirectResponse } from "../redirect-response";
import { getAuth } from "./get-auth";
import { OIDC_PROVIDER } from "./oidc-plugin";

/** Sends the browser to the provider. `next` is the path to open afterwards. */
export async function startSingleSignOn(next: string): Promise<Response> {
  const auth = await getAuth();
  try {
    const body = { provider: OIDC_PROVIDER, callbackURL: next, errorCallbackURL: "/sign-in" };
    const { headers, response } = await auth.api.signInSocial({ body, returnHeaders: true });
    if (response.url) return redirectResponse(response.url, headers.getSetCookie());
  } catch (error) {
    if (!isAPIError(error)) throw error;
  }
  return redirectResponse("/sign-in?error=provider_unavailable");
}

/** Takes the provider's answer, and signs the person in if an admin has invited them. */
export async function finishSingleSignOn(request: Request): Promise<Response> {
  const { oidc, publicUrl } = getAccessSettings();
  if (!oidc) return redirectResponse("/sign-in?error=provider_unavailable");
  const url = new URL(`/api/auth/callback/${OIDC_PROVIDER}${new URL(request.url).search}`, publicUrl);
  const auth = await getAuth();
  return auth.handler(new Request(url, { headers: request.headers }));
}
