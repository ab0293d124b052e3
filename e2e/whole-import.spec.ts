import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { query } from "./support/database";
import { signIn } from "./support/sign-in";
import * as wizard from "./support/wizard";

const ROWS = 180;
const isBad = (row: number) => row % 3 === 0;

test("a messy file goes in by mouse and keyboard, and its failed rows follow by download", async ({
  page,
}) => {
  await signIn(page, "uploader");
  const prefix = wizard.uniquePrefix();
  const ids = Array.from({ length: ROWS }, (_, row) => `${prefix}-${String(row).padStart(3, "0")}`);
  const file = wizard.unseenFile("staff.csv", [
    "Staff No.,Given name,SURNAME,E-Mail (work),Cell,Base pay,Box 7,Misc",
    ...ids.map((id, row) => {
      const email = `p${row}${isBad(row) ? " at " : "@"}example.com`;
      return `${id},Zoë,"O'Neil, Jr",${email},+1 202 555 0100,-5,Accounts,Clerk`;
    }),
  ]);

  await page.goto("/");
  await expectAccessible(page);
  const firstId = await wizard.uploadFile(page, "employee", file);
  await wizard.continueToMapping(page);

  await test.step("correct one mapping with the mouse and one with the keyboard", async () => {
    await expect(wizard.picker(page, "department")).not.toContainText("Box 7");
    await wizard.dragColumn(page, "Box 7", "department");
    await expect(wizard.picker(page, "department")).toContainText("Box 7");

    await expect(wizard.picker(page, "job_title")).not.toContainText("Misc");
    await wizard.moveColumnByKeyboard(page, "Misc", "job_title");
    await expect(wizard.picker(page, "job_title")).toContainText("Misc");

    await expect(wizard.preview(page).getByRole("row").nth(2)).toContainText(/Clerk.*Accounts/);
    await expectAccessible(page);
  });

  await test.step("check and import", async () => {
    await wizard.continueToCheck(page);
    await expect(wizard.stat(page, "To create")).toHaveText("120");
    await expect(wizard.stat(page, "Will fail")).toHaveText("60");
    await expect(page.getByRole("list", { name: "Commonest problems" })).toContainText(/60 rows.*Email/);
    await expectAccessible(page);
    await wizard.startImport(page);
    await expect(wizard.stat(page, "Failed")).toHaveText("60");
  });

  await test.step("page through the errors", async () => {
    const grid = page.getByRole("grid");
    await expect(grid).toContainText(ids[0]);
    await expect(grid).not.toContainText(ids[177]);
    await page.getByRole("button", { name: "Last page" }).click();
    await expect(grid).toContainText(ids[177]);
    await expect(grid).not.toContainText(ids[0]);
    await expectAccessible(page);
  });

  await test.step("download them, fix them and upload them again", async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download failed rows" }).click();
    const failed = await readFile(await (await download).path(), "utf8");
    const fixed = failed.replaceAll(" at example.com", "@example.com");

    await wizard.uploadFile(page, "employee", wizard.csvFile("fixed.csv", fixed));
    const link = page.getByRole("link", { name: "See the first import" });
    await expect(link).toHaveAttribute("href", `/imports/${firstId}`);
    await wizard.continueToMapping(page);
    await expect(wizard.picker(page, "department")).toContainText("Box 7");
    await wizard.continueToCheck(page);
    await wizard.startImport(page);
    await expect(wizard.stat(page, "Created")).toHaveText("60");
    await expect(wizard.stat(page, "Failed")).toHaveText("0");
  });

  const stored = await query(
    `SELECT employee_id, first_name, last_name, email, mobile_phone, salary::text, department, job_title
     FROM employees WHERE employee_id LIKE $1 ORDER BY 1`,
    [`${prefix}%`],
  );
  expect(stored).toEqual(
    ids.map((employee_id, row) => ({
      employee_id,
      first_name: "Zoë",
      last_name: "O'Neil, Jr",
      email: `p${row}@example.com`,
      mobile_phone: "+1 202 555 0100",
      salary: "-5",
      department: "Accounts",
      job_title: "Clerk",
    })),
  );
});
