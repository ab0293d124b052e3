import { expect, test, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { query } from "./support/database";
import { signIn } from "./support/sign-in";
import * as wizard from "./support/wizard";

test.beforeEach(({ page }) => signIn(page, "uploader"));

async function shape(page: Page, label: string, tab: string, fill: () => Promise<unknown>) {
  await page.getByRole("button", { name: `Shape ${label}` }).click();
  await page.getByRole("tab", { name: tab }).click();
  await fill();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await wizard.expectSaved(page);
}

test("a split, a join, a constant and mapped values are imported, and remembered", async ({ page }) => {
  const prefix = wizard.uniquePrefix();
  const file = wizard.unseenFile("staff.csv", [
    "employee_id,Full name,Box 1,Box 2,active",
    `${prefix}-1,"King, Ada",Senior,Clerk,Seconded`,
    `${prefix}-2,"van Dam, Bo",,Porter,Garden leave`,
    `${prefix}-3,"Park, Cy",Head,Chef,yes`,
  ]);
  await wizard.uploadFile(page, "employee", file);
  await wizard.continueToMapping(page);

  await expect(page.getByText("Split “Full name” into Last name and First name")).toBeVisible();
  await page.getByRole("button", { name: "Split it" }).click();
  await shape(page, "Job title", "Join", async () => {
    await page.getByLabel("Part 1").selectOption({ label: "Box 1" });
    await page.getByRole("button", { name: "Add a column" }).click();
  });
  await shape(page, "Department", "Constant", () => page.getByLabel("Value for every row").fill("Hotel"));
  await expect(wizard.fieldRow(page, "active")).toContainText("2 of the first 3 rows");
  await shape(page, "Active", "One column", async () => {
    await page.getByLabel("Meaning of Seconded").selectOption({ label: "yes" });
    await page.getByLabel("Meaning of Garden leave").selectOption({ label: "no" });
  });
  await wizard.continueToCheck(page);
  await wizard.startImport(page);

  const sql = `SELECT first_name, last_name, job_title, department, active FROM employees
               WHERE employee_id LIKE $1 ORDER BY employee_id`;
  expect((await query(sql, [`${prefix}%`])).map(Object.values)).toEqual([
    ["Ada", "King", "Senior Clerk", "Hotel", true],
    ["Bo", "van Dam", "Porter", "Hotel", false],
    ["Cy", "Park", "Head Chef", "Hotel", true],
  ]);

  await wizard.uploadFile(page, "employee", file);
  await wizard.continueToMapping(page);
  await wizard.continueToCheck(page);
  await expect(wizard.stat(page, "Unchanged")).toHaveText("3");
});

test("any column can be split by hand into two fields", async ({ page }) => {
  const lines = ["sku,name,price,Box 1", "A1,Mug,4,Kitchen > Kiln House"];
  await wizard.uploadFile(page, "product", wizard.unseenFile("stock.csv", lines));
  await wizard.continueToMapping(page);
  await shape(page, "Category", "Split", async () => {
    await page.getByRole("combobox", { name: "Column", exact: true }).selectOption({ label: "Box 1" });
    await page.getByLabel("Split at").selectOption({ label: "Other text" });
    await page.getByLabel("Separator text").fill(">");
    await page.getByLabel("Put the rest in").selectOption({ label: "Brand" });
  });
  await expect(wizard.preview(page).getByRole("cell")).toHaveText([
    "2",
    "A1",
    "Mug",
    "4",
    "Kitchen",
    "Kiln House",
  ]);
});
