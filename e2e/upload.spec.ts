import { createHash } from "node:crypto";
import { expect, test, type Page, type Route } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { query } from "./support/database";
import { signIn, type TestPerson } from "./support/sign-in";
import * as wizard from "./support/wizard";

let person: TestPerson;
test.beforeEach(async ({ page }) => void (person = await signIn(page, "uploader")));

const storedFiles = () => query("SELECT sha256 FROM csv_files WHERE owner_id = $1", [person.id]);
const failure = (page: Page) => page.getByRole("main").getByRole("alert");

/** Three slices long. */
function largeFile() {
  const rows = Array.from({ length: 9000 }, (_, row) => `S${row},Item,1,${"long text ".repeat(100)}`);
  return wizard.csvFile("large.csv", ["sku,name,price,description", ...rows]);
}

/** Hands each slice's request to `handle`, with its number from 1. */
async function interceptSlices(page: Page, handle: (route: Route, request: number) => unknown) {
  const seen = { requests: 0 };
  await page.route("**/new/product", (route) => {
    const isSlice = route.request().headers()["content-type"]?.startsWith("multipart/");
    return isSlice ? handle(route, ++seen.requests) : route.continue();
  });
  return seen;
}

test("a form shows what it expects and offers its template", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: /^Products/ }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "What a customer normally pays" })).toContainText(
    "Required",
  );
  await expectAccessible(page);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download template" }).click();
  expect((await download).suggestedFilename()).toMatch(/product.*\.csv/);
});

for (const form of ["contact", "employee", "product", "transaction"]) {
  test(`the ${form} sample loads with one click`, async ({ page }) => {
    await page.goto(`/new/${form}`);
    await page.getByRole("button", { name: "Try a messy sample" }).click();
    await wizard.waitForUpload(page);
    await wizard.continueToMapping(page);
    await expect(wizard.preview(page)).toContainText(/SAMPLE-|Okafor/);
  });
}

test("an empty or binary file is refused with its cause, and nothing is stored", async ({ page }) => {
  await wizard.chooseFile(page, "employee", wizard.csvFile("nothing.csv", ""));
  await expect(failure(page)).toContainText(/empty/i);
  await expectAccessible(page);
  await page.locator("input[type=file]").setInputFiles(wizard.csvFile("scan.csv", "%PDF-1.7\n\0\0\x01\x02"));
  await expect(failure(page)).toContainText("PDF");
  expect(await storedFiles()).toEqual([]);
});

test("an oversized file is refused before its first byte is sent", async ({ page }) => {
  const slices = await interceptSlices(page, (route) => route.continue());
  await page.addInitScript(() => Object.defineProperty(File.prototype, "size", { get: () => 2 ** 40 }));
  await wizard.chooseFile(page, "product", wizard.csvFile("huge.csv", "sku"));
  await expect(failure(page)).toContainText(/over the limit of/);
  expect(slices.requests).toBe(0);
  expect(await storedFiles()).toEqual([]);
});

test("a lost slice is sent again alone, and Retry goes on after an outage", async ({ page }) => {
  const file = largeFile();
  let outage = true;
  // The first slice is lost once; the second one for as long as the outage lasts.
  const slices = await interceptSlices(page, (route, request) =>
    request === 1 || (request > 2 && outage) ? route.abort() : route.continue(),
  );
  await wizard.chooseFile(page, "product", file);
  await expect(page.getByText(/4 MB of 8\.\d MB/)).toBeVisible();
  await expect(failure(page)).toContainText("The server did not answer");

  outage = false;
  const before = slices.requests;
  await page.getByRole("button", { name: "Retry" }).click();
  await wizard.waitForUpload(page);
  expect(slices.requests - before).toBe(2);
  expect(await storedFiles()).toEqual([{ sha256: createHash("sha256").update(file.buffer).digest("hex") }]);
});

test("a cancelled upload leaves nothing behind", async ({ page }) => {
  let held: Route | undefined;
  await interceptSlices(page, (route, request) => (request === 2 ? (held = route) : route.continue()));
  await wizard.chooseFile(page, "product", largeFile());
  await expect.poll(() => held !== undefined).toBe(true);
  await expectAccessible(page);
  expect(await storedFiles()).toEqual([{ sha256: null }]);

  await page.getByRole("button", { name: "Cancel" }).click();
  await held!.continue();
  await expect.poll(storedFiles).toEqual([]);
  await expect(page.getByRole("button", { name: "Choose a file" })).toBeVisible();
});

test("a file that was imported before links to that import", async ({ page }) => {
  const file = wizard.csvFile("stock.csv", ["sku,name,price", `${wizard.uniquePrefix()},Mug,4`]);
  const firstId = await wizard.importFile(page, "product", file);
  await wizard.uploadFile(page, "product", { ...file, name: "renamed.csv" });
  await page.getByRole("link", { name: "See the earlier import" }).click();
  await expect(page).toHaveURL(`/imports/${firstId}`);
});
