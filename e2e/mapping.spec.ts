import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { query } from "./support/database";
import { signIn } from "./support/sign-in";
import * as wizard from "./support/wizard";

test.beforeEach(({ page }) => signIn(page, "uploader"));

const staff = () =>
  wizard.unseenFile("staff.csv", [
    "employee_id,first_name,last_name,Box 7",
    `${wizard.uniquePrefix()},Ada,King,Sales`,
  ]);

test("a match shows its grounds, and a missing required field blocks with a reason", async ({ page }) => {
  await wizard.uploadFile(page, "employee", staff());
  await wizard.continueToMapping(page);
  await expect(wizard.fieldRow(page, "last_name")).toContainText(/King.*\d+%.*Wording/);
  await page.getByText("What was sent to the AI service").click();
  await expect(page.getByText("Nothing left it.")).toBeVisible();
  await page.getByText(/columns will not be imported/).click();

  await page.getByRole("button", { name: "Clear Last name" }).click();
  const next = page.getByRole("button", { name: "Check the import" });
  await expect(next).toBeDisabled();
  await expect(next).toHaveAccessibleDescription(/Last name is required/);
  await next.press("Enter");
  await expect(wizard.picker(page, "last_name")).toBeFocused();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);

  await wizard.pickColumn(page, "last_name", "last_name");
  await expect(next).toBeEnabled();
});

test("an unsure match stands out until it is accepted", async ({ page }) => {
  const rows = ["ada@example.com,Ada,King", "bo@example.com,Bo,Lund", "cy@example.com,Cy,Park"];
  await wizard.uploadFile(page, "contact", wizard.csvFile("headless.csv", rows));
  await wizard.continueToMapping(page);
  const email = wizard.fieldRow(page, "email");
  await expect(email).toContainText("Unsure");
  await expectAccessible(page);
  await email.getByRole("button", { name: /^Accept/ }).click();
  await expect(page).toHaveURL(/accepted=email/);
  await page.reload();
  await expect(wizard.picker(page, "email")).toContainText("Column 1");
  await expect(email).not.toContainText("Unsure");
});

test("every step survives reload and Back", async ({ page }) => {
  const importId = await wizard.uploadFile(page, "employee", staff());
  await wizard.continueToMapping(page);
  await wizard.pickColumn(page, "department", "Box 7");
  await page.getByLabel("Empty cells").selectOption("clear");
  await wizard.expectSaved(page);
  const expectDraft = async () => {
    await expect(wizard.picker(page, "department")).toContainText("Box 7");
    await expect(page.getByLabel("Empty cells")).toHaveValue("clear");
  };

  await page.goBack();
  await expect(page.getByRole("heading", { name: "First rows" })).toBeVisible();
  await page.goForward();
  await expectDraft();
  await page.reload();
  await expectDraft();

  await wizard.expectSaved(page);
  await wizard.continueToCheck(page);
  await page.reload();
  await expect(wizard.stat(page, "To create")).toHaveText("1");
  await page.goBack();
  await expectDraft();

  await wizard.pickColumn(page, "manager", "Box 7");
  await page.goto(`/imports/${importId}/check`);
  await page.getByRole("link", { name: "Go to the mapping" }).click();
  await wizard.continueToCheck(page);
  await wizard.startImport(page);
  await page.goBack();
  await expect(page.getByText("This import is past its review")).toBeVisible();
  await expectAccessible(page);
});

test("a change that could not be saved is taken back, with a message", async ({ page }) => {
  await wizard.uploadFile(page, "employee", staff());
  await wizard.continueToMapping(page);
  await page.route("**/mapping", (route) => route.abort());
  await page.getByRole("button", { name: "Clear Last name" }).click();
  await expect(page.getByText(/Your last change was not saved/)).toBeVisible();
  await expect(wizard.picker(page, "last_name")).toContainText("last_name");
});

test("an undecided date order and decimal mark are asked about, with both readings", async ({ page }) => {
  const id = wizard.uniquePrefix();
  const lines = ["employee_id,first_name,last_name,hire_date,salary", `${id},Ada,King,03/04/2021,1.250`];
  await wizard.uploadFile(page, "employee", wizard.unseenFile("staff.csv", lines));
  await wizard.continueToMapping(page);
  await expect(page.getByRole("button", { name: "Check the import" })).toBeDisabled();
  await expect(page.getByRole("radio", { name: /3 April 2021/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("radio", { name: /4 March 2021/ }).check();
  await page.getByRole("radio", { name: /1250/ }).check();
  await expect(wizard.preview(page)).toContainText(/2021-03-04.*1250/);
  await wizard.continueToCheck(page);
  await wizard.startImport(page);
  expect(
    await query("SELECT hire_date::text, salary::text FROM employees WHERE employee_id = $1", [id]),
  ).toEqual([{ hire_date: "2021-03-04", salary: "1250" }]);
});

test("200 columns can be searched, dragged and tabbed past", async ({ page }) => {
  const extra = Array.from({ length: 197 }, (_, index) => `Zq ${index}`);
  const lines = [
    `sku,name,price,${extra.join()}`,
    `A1,Mug,4,${extra.map((_, index) => `v${index}x`).join()}`,
  ];
  await wizard.uploadFile(page, "product", wizard.csvFile("wide.csv", lines));
  await wizard.continueToMapping(page);
  await expect(page.locator("[data-column]")).toHaveCount(200);

  await wizard.columnCard(page, "sku").focus();
  await page.keyboard.press("End");
  await expect(wizard.columnCard(page, "Zq 196")).toBeFocused();
  await page.keyboard.press("Home");
  await page.keyboard.press("Tab");
  await expect(wizard.picker(page, "sku")).toBeFocused();

  await wizard.dragColumn(page, "Zq 180", "brand");
  await wizard.pickColumn(page, "category", "Zq 17");
  await expect(wizard.preview(page)).toContainText(/v17x.*v180x/);
  await page.getByRole("searchbox", { name: "Find a column" }).fill("v150x");
  await expect(page.locator("[data-column]")).toHaveText([/Zq 150/]);
  await wizard.picker(page, "weight").click();
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a long press drags a column", async ({ page, context }) => {
    await wizard.uploadFile(page, "employee", staff());
    await wizard.continueToMapping(page);
    await wizard.columnCard(page, "Box 7").scrollIntoViewIfNeeded();
    await wizard.fieldRow(page, "department").evaluate((row) => row.scrollIntoView({ block: "center" }));
    const boxes = [wizard.columnCard(page, "Box 7"), wizard.picker(page, "department")].map((one) =>
      one.boundingBox(),
    );
    const [from, to] = (await Promise.all(boxes)).map((box) => ({ x: box!.x + 30, y: box!.y + 15 }));

    const device = await context.newCDPSession(page);
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    await expect(wizard.columnCard(page, "Box 7")).toHaveAttribute("aria-pressed", "true");
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
    await expect(wizard.fieldRow(page, "department")).toHaveAttribute("data-over");
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });

    await expect(wizard.preview(page)).toContainText("Sales");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
