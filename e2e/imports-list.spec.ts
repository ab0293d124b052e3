import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { query } from "./support/database";
import { signIn } from "./support/sign-in";
import * as wizard from "./support/wizard";

test.use({ timezoneId: "America/New_York" });

test("imports are filtered by form, status and the reader's own days, in the URL", async ({ page }) => {
  const prefix = wizard.uniquePrefix();
  await signIn(page, "uploader");
  await wizard.importFile(page, "product", wizard.csvFile("done.csv", ["sku,name,price", `${prefix},Mug,4`]));
  const oldId = await wizard.uploadFile(
    page,
    "contact",
    wizard.csvFile("old.csv", ["first_name,last_name", "A,B"]),
  );
  // Still the 9th in New York.
  await query("UPDATE csv_imports SET created_at = '2021-05-10T02:00Z' WHERE id = $1", [oldId]);

  await page.goto("/imports");
  const files = page.getByRole("table", { name: "Imports" }).getByRole("link");
  await expect(files).toHaveText(["done.csv", "old.csv"]);
  await expectAccessible(page);

  await page.getByRole("combobox", { name: "Status" }).selectOption("completed");
  await expect(files).toHaveText(["done.csv"]);
  await page.getByRole("combobox", { name: "Form" }).selectOption("contact");
  await expect(page.getByText("No import matches these filters")).toBeVisible();
  await page.goBack();
  await expect(files).toHaveText(["done.csv"]);

  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(files).toHaveCount(2);
  await page.getByLabel("From", { exact: true }).fill("2021-05-09");
  await page.getByLabel("To", { exact: true }).fill("2021-05-09");
  await expect(files).toHaveText(["old.csv"]);
  await page.reload();
  await expect(files).toHaveText(["old.csv"]);
});

test("an uploader sees only their own imports, and an admin everyone's", async ({ page }) => {
  const name = `<b>${wizard.uniquePrefix()}.csv`;
  await signIn(page, "uploader");
  const importId = await wizard.uploadFile(
    page,
    "contact",
    wizard.csvFile(name, ["first_name,last_name", "A,B"]),
  );

  await signIn(page, "uploader");
  await page.goto("/imports?status=nonsense&from=never&zone=nowhere");
  await expect(page.getByText("No imports yet")).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveText([
    "Upload",
    "Imports",
  ]);
  await page.goto(`/imports/${importId}/mapping`);
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeAttached();
  await expectAccessible(page);

  await signIn(page, "admin");
  await page.goto("/imports?form=contact");
  await expect(page.getByRole("link", { name })).toBeVisible();
});
