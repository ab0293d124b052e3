import { genericOAuth, type GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import type { OidcSettings } from "../access-settings";

export const OIDC_PROVIDER = "oidc";

export function oidcPlugin(settings: OidcSettings | undefined) {
  return genericOAuth({ config: settings ? [providerFor(settings)] : [] });
}

function providerFor({ issuer, clientId, clientSecret }: OidcSettings): GenericOAuthConfig {
  return {
    providerId: OIDC_PROVIDER,
    discoveryUrl: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    // The one method that the standard obliges every provider to accept.
    authentication: clientSecret ? "basic" : "post",
    scopes: ["openid", "email", "profile"],
    pkce: true,
    requireIdTokenVerification: true,
    disableSignUp: true,
    disableProviderLogout: true,
  };
}
