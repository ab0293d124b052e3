import { afterEach, expect, test, vi } from "vitest";
import { getAccessSettings } from "./access-settings";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ SMART_CSV_URL: "import.example.com" }, "SMART_CSV_URL must be an http or https address"],
  [{ SMART_CSV_URL: "https://example.com/import" }, "SMART_CSV_URL must have no path"],
  [{ SMART_CSV_AUTH_SECRET: "short" }, "SMART_CSV_AUTH_SECRET must have at least 32"],
  [{ SMART_CSV_MAX_UPLOAD_MB: "lots" }, "SMART_CSV_MAX_UPLOAD_MB must be a number"],
  [{ SMART_CSV_MAX_CONCURRENT_UPLOADS: "0" }, "SMART_CSV_MAX_CONCURRENT_UPLOADS must be at least 1"],
  [{ SMART_CSV_WEBHOOK_ALLOW_PRIVATE: "maybe" }, "SMART_CSV_WEBHOOK_ALLOW_PRIVATE must be true or false"],
  [{ SMART_CSV_OIDC_CLIENT_ID: "a" }, "SMART_CSV_OIDC_ISSUER must be set"],
  [
    { SMART_CSV_OIDC_CLIENT_ID: "a", SMART_CSV_OIDC_ISSUER: "https://id.example.com" },
    "SMART_CSV_URL must be set",
  ],
])("names the variable that is wrong in %j", (variables, message) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(getAccessSettings).toThrow(message);
});

test("an empty variable counts as unset", () => {
  vi.stubEnv("SMART_CSV_URL", "");
  expect(getAccessSettings()).toMatchObject({
    publicUrl: undefined,
    oidc: undefined,
    allowPrivateWebhooks: false,
  });
});
