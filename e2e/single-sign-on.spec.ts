import { expect, test } from "@playwright/test";
import { startOidcProvider } from "../lib/auth/testing/start-oidc-provider";
import { expectAccessible } from "./support/axe";
import { useDeployment } from "./support/deployment";
import { createPerson } from "./support/sign-in";
import { startBalancer } from "./support/start-balancer";

const deployment = useDeployment();

test("behind a proxy, single sign-on turns a stranger away and takes an invited person where they were going", async ({
  page,
}) => {
  const [provider, proxy] = await Promise.all([startOidcProvider(), startBalancer()]);
  const settings = { ...provider.env, SMART_CSV_URL: proxy.url, SMART_CSV_OIDC_NAME: "Company login" };
  proxy.targets.push((await deployment.serve(["--no-worker"], settings)).url);

  async function signOnAs(email: string) {
    provider.state.claims = { sub: email, email, email_verified: true };
    await page.goto(`${proxy.url}/account`);
    await page.getByRole("link", { name: "Continue with Company login" }).click();
  }

  await signOnAs("stranger@example.com");
  await expect(page.getByText("Nobody has invited that email yet")).toBeVisible();
  await expectAccessible(page);

  const { email } = await createPerson("uploader");
  await signOnAs(email);
  await page.waitForURL(`${proxy.url}/account`);
  await expect(page.getByLabel("Email")).toHaveValue(email);
  await Promise.all([provider.close(), proxy.close()]);
});
