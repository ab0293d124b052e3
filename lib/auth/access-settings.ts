import { z } from "zod";
import { ConfigurationError } from "../errors";

const flag = z.stringbool("must be true or false").default(false);
const count = z.coerce.number("must be a number").int("must be a whole number").min(1, "must be at least 1");
const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http or https address", abort: true });

const variables = z.object({
  SMART_CSV_URL: httpUrl
    .refine((url) => new URL(url).pathname === "/", "must have no path, like https://import.example.com")
    .transform((url) => new URL(url).origin)
    .optional(),
  SMART_CSV_AUTH_SECRET: z.string().min(32, "must have at least 32 characters").optional(),
  SMART_CSV_OIDC_ISSUER: httpUrl.optional(),
  SMART_CSV_OIDC_CLIENT_ID: z.string().optional(),
  SMART_CSV_OIDC_CLIENT_SECRET: z.string().optional(),
  SMART_CSV_OIDC_NAME: z.string().default("single sign-on"),
  SMART_CSV_OIDC_TRUST_EMAIL: flag,
  SMART_CSV_MAX_UPLOAD_MB: count.default(2048),
  SMART_CSV_MAX_CONCURRENT_UPLOADS: count.default(3),
  SMART_CSV_WEBHOOK_ALLOW_PRIVATE: flag,
});

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  name: string;
  trustEmail: boolean;
}

export interface AccessSettings {
  /** The origin that people open, when it is not simply the one that the server listens on. */
  publicUrl: string | undefined;
  secret: string | undefined;
  oidc: OidcSettings | undefined;
  maxUploadMegabytes: number;
  maxConcurrentUploads: number;
  allowPrivateWebhooks: boolean;
}

/** Throws a `ConfigurationError` that names the variable. An empty variable counts as unset. */
export function getAccessSettings(): AccessSettings {
  const names = Object.keys(variables.shape);
  const parsed = variables.safeParse(
    Object.fromEntries(names.map((name) => [name, process.env[name] || undefined])),
  );
  if (!parsed.success) {
    throw invalid(
      parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`).join("\n"),
    );
  }
  const env = parsed.data;
  return {
    publicUrl: env.SMART_CSV_URL,
    secret: env.SMART_CSV_AUTH_SECRET,
    oidc: oidcFrom(env),
    maxUploadMegabytes: env.SMART_CSV_MAX_UPLOAD_MB,
    maxConcurrentUploads: env.SMART_CSV_MAX_CONCURRENT_UPLOADS,
    allowPrivateWebhooks: env.SMART_CSV_WEBHOOK_ALLOW_PRIVATE,
  };
}

function oidcFrom(env: z.output<typeof variables>): OidcSettings | undefined {
  const { SMART_CSV_OIDC_ISSUER: issuer, SMART_CSV_OIDC_CLIENT_ID: clientId } = env;
  if (!issuer && !clientId) return undefined;
  if (!issuer) throw invalid("SMART_CSV_OIDC_ISSUER must be set for single sign-on.");
  if (!clientId) throw invalid("SMART_CSV_OIDC_CLIENT_ID must be set for single sign-on.");
  if (!env.SMART_CSV_URL)
    throw invalid("SMART_CSV_URL must be set, so that the provider can send people back.");
  return {
    issuer,
    clientId,
    clientSecret: env.SMART_CSV_OIDC_CLIENT_SECRET,
    name: env.SMART_CSV_OIDC_NAME,
    trustEmail: env.SMART_CSV_OIDC_TRUST_EMAIL,
  };
}

function invalid(message: string): ConfigurationError {
  return new ConfigurationError("invalid_setting", message);
}
