import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { signIn } from "./support/sign-in";
import { csvFile, uniquePrefix, uploadFile } from "./support/wizard";

test("File health checks the first lines at once, and the rest when asked", async ({ page }) => {
  const prefix = uniquePrefix();
  const rows = Array.from({ length: 10_010 }, (_, i) => `${prefix}-${i},Tea,2.50`);
  rows[1] = `${prefix}-a,"Mug,6.00`;
  rows[10_005] = `${prefix}-b,Bolts, 10,6.00`;
  await signIn(page, "uploader");
  await uploadFile(page, "product", csvFile("prices.csv", ["SKU,Name,Price", ...rows]));

  const panel = page.getByRole("region", { name: "File health" });
  await expect(panel.getByRole("status")).toContainText("the first 10,000 lines");
  await panel.locator("summary", { hasText: "Unclosed quotes" }).press("Enter");
  await expect(panel.getByText("Line 3: A quote is opened and never closed")).toBeVisible();
  await expect(panel.getByText("unclosed_quote")).toBeVisible();
  await expect(panel.getByText("Too few or too many cells")).toHaveCount(0);

  await panel.getByRole("button", { name: "Check the whole file" }).click();
  await panel.getByText("Too few or too many cells").click();
  await expect(panel.getByText("Line 10,007: The row has 4 cells")).toBeVisible();
  await expectAccessible(page);
});
