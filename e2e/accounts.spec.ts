import { expect, test, type Browser, type Page } from "@playwright/test";
import { Webhook } from "standardwebhooks";
import { startReceiver } from "../lib/webhooks/testing/start-receiver";
import { expectAccessible } from "./support/axe";
import { useDeployment } from "./support/deployment";
import { signIn } from "./support/sign-in";

const PASSWORD = "a long enough password";

const deployment = useDeployment();
let app: Awaited<ReturnType<typeof deployment.serve>>;

test.beforeAll(async () => (app = await deployment.serve([], { SMART_CSV_WEBHOOK_ALLOW_PRIVATE: "true" })));

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** axe needs a page whose context can open more. */
const newVisitor = async (browser: Browser) => (await browser.newContext({ baseURL: app.url })).newPage();

async function openAsAdmin(browser: Browser, path: string) {
  const page = await newVisitor(browser);
  await signIn(page);
  await page.goto(path, { waitUntil: "networkidle" });
  return page;
}

async function submitPassword(page: Page, email: string, password: string) {
  await expect(button(page, "Sign in")).toBeEnabled();
  await field(page, "Email").fill(email);
  await field(page, "Password").fill(password);
  await page.keyboard.press("Enter");
}

test("the owner follows the printed link, sets a password, and signs in with it under either host name", async ({
  browser,
}) => {
  const page = await newVisitor(browser);
  expect((await page.request.get(app.signInLink!)).ok(), "a preview leaves the link unspent").toBe(true);
  await page.goto(app.signInLink!);
  await page.waitForURL("/");

  await page.goto("/settings", { waitUntil: "networkidle" });
  await field(page, "Role of Owner").selectOption("uploader");
  await expect(page.getByText("This is the last admin")).toBeVisible();
  await page.getByRole("link", { name: "your account" }).click();
  await field(page, "Email").fill("owner@example.com");
  await button(page, "Save profile").click();
  await field(page, "New password").fill(PASSWORD);
  await button(page, "Set password").click();
  await expect(page.getByText("Password saved")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Sign out").click();
  await page.waitForURL("/sign-in");

  await page.goto(app.signInLink!);
  await expect(page.getByText("That link has been used")).toBeVisible();
  for (const host of ["localhost", "127.0.0.1"]) {
    const wanted = `http://${host}:${new URL(app.url).port}/imports?status=failed`;
    await page.goto(wanted);
    await submitPassword(page, "owner@example.com", "not the password");
    await expect(page.getByText("do not match")).toBeVisible();
    await expectAccessible(page);
    await submitPassword(page, "owner@example.com", PASSWORD);
    await page.waitForURL(wanted);
  }
  await page.close();
});

test("an admin invites someone, promotes them and removes them; their name stays text", async ({
  browser,
}) => {
  const name = "<img src=x onerror=alert(1)>";
  const admin = await openAsAdmin(browser, "/settings");
  await button(admin, "Invite someone").click();
  await field(admin, "Email").fill("guest@example.com");
  await expectAccessible(admin);
  await button(admin, "Create invitation").click();
  const link = await field(admin, "Link").inputValue();

  const guest = await newVisitor(browser);
  await guest.goto(link);
  await expectAccessible(guest);
  await field(guest, "Your name").fill(name);
  await field(guest, "Password").fill(PASSWORD);
  await button(guest, "Save and sign in").click();
  await guest.waitForURL("/");
  expect((await guest.goto("/settings"))?.status()).toBe(404);

  await admin.reload({ waitUntil: "networkidle" });
  await expectAccessible(admin);
  await field(admin, `Role of ${name}`).selectOption("admin");
  await expect.poll(async () => (await guest.goto("/settings"))?.status()).toBe(200);
  await button(admin, `Remove ${name}`).click();
  await button(admin, "Remove person").click();
  await expect(admin.getByText("guest@example.com")).toBeHidden();
  await guest.reload();
  await expect(guest).toHaveURL(/\/sign-in/);
  await Promise.all([admin.close(), guest.close()]);
});

test("a key made in the app imports a large file, the webhook tells of it, and the key is revoked", async ({
  browser,
  request,
}) => {
  const receiver = await startReceiver();
  const page = await openAsAdmin(browser, "/settings/webhook");
  await field(page, "Address").fill(receiver.url);
  await button(page, "Save webhook").click();
  const secret = await field(page, "Signing secret").inputValue();
  await button(page, "Send a test").click();
  await expect(page.getByText("Delivered", { exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "API keys" }).click();
  await button(page, "New key").click();
  await field(page, "Name").fill("Nightly");
  await button(page, "Create key").click();
  const headers = { authorization: `Bearer ${await field(page, "Key").inputValue()}` };
  await button(page, "Done").click();

  // Over the 10 MB at which a body that passes through proxy.ts is cut.
  const rows = Array.from({ length: 12_000 }, (_, i) => `P${i},${"n".repeat(1000)},1\n`);
  const file = {
    name: "large.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`sku,name,price\n${rows.join("")}`),
  };
  const upload = await request.post(`${app.url}/api/v1/imports?form=product&wait=60`, {
    headers,
    multipart: { file },
  });
  expect(await upload.json()).toMatchObject({ created: rows.length, ownerName: "Nightly (API key)" });
  await expect.poll(() => receiver.messages.length).toBe(2);
  const message = new Webhook(secret).verify(receiver.messages[1].body, receiver.messages[1].headers);
  expect(message).toMatchObject({ type: "import.completed", data: { created: rows.length } });

  await expectAccessible(page);
  await button(page, "Revoke Nightly").click();
  await button(page, "Revoke key").click();
  await expect(page.getByText("Revoked")).toBeVisible();
  expect((await request.get(`${app.url}/api/v1/imports`, { headers })).status()).toBe(401);
  await Promise.all([page.close(), receiver.close()]);
});
