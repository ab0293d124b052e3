import { readFile } from "node:fs/promises";
import { expect, test, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { signIn } from "./support/sign-in";
import { csvFile, importFile, stat, uniquePrefix, type TestFile } from "./support/wizard";

const SAMPLE = [
  "Asset ID,Model,Purchase date,Price,Support phone",
  "A-1,Laptop 14,2024-03-01,1299.00,+44 20 7946 0001",
  "A-2,Monitor 27,2024-04-20,349.50,+44 20 7946 0002",
];
const ROOMS = { fields: [{ name: "room" }, { name: "area", type: "number" }], primaryKey: "room" };

const row = (page: Page, label: string) => page.getByRole("group", { name: label, exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const title = (page: Page) => page.getByLabel("Title", { exact: true });

async function startFrom(page: Page, kind: string, file: TestFile) {
  await page.goto("/forms/new");
  await expect(button(page, `Choose a ${kind} file`)).toBeEnabled();
  await page.getByLabel(`${kind} file`).setInputFiles(file);
}

async function create(page: Page) {
  await button(page, "Create form").click();
  await expect(page.getByText("is ready")).toBeVisible();
}

async function downloadOf(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return readFile(await download.path(), "utf8");
}

test.beforeEach(async ({ page }) => void (await signIn(page)));

test("a form made from a sample takes a file with other headers, and exports its records", async ({
  page,
}) => {
  test.slow();
  const name = `assets_${uniquePrefix().toLowerCase()}`;
  await startFrom(page, "sample", csvFile(`${name}.csv`, SAMPLE));
  await expect(row(page, "Purchase date").getByLabel("Type")).toHaveValue("date");
  await expect(row(page, "Price").getByLabel("Type")).toHaveValue("decimal");
  await expect(row(page, "Asset ID").getByLabel("Identifier")).toBeChecked();
  await row(page, "Model").getByRole("button", { name: "Details" }).click();
  await row(page, "Model").getByLabel("Aliases").fill("Gerät\nDevice");
  await expectAccessible(page);
  await create(page);
  await expectAccessible(page);

  const second = [
    "PRICE (EUR);Gerät;Date of purchase;AssetId;Support telephone",
    "1.299,00;=Laptop;31.01.2025;B-1;+44 20 7946 0003",
    "-5,25;Dock;02.02.2025;B-2;",
    "80,00;Mouse;03.02.2025;B-3;",
  ];
  await importFile(page, name, csvFile("lieferung.csv", second));
  await expect(stat(page, "Created")).toContainText("3");

  await page.goto(`/records/${name}`);
  await expectAccessible(page);
  const ids = page.locator("tbody tr td:first-child");
  await button(page, "Price").click();
  await expect(ids).toHaveText(["B-2", "B-3", "B-1"]);
  await page.getByLabel("Search records").fill("2025-02");
  await expect(ids).toHaveText(["B-2", "B-3"]);
  await page.reload();
  await expect(ids).toHaveText(["B-2", "B-3"]);

  const matches = await downloadOf(page, () => page.getByRole("link", { name: "Export matches" }).click());
  expect(matches.match(/B-\d/g)).toEqual(["B-2", "B-3"]);
  await page.getByLabel("Search records").clear();
  await button(page, "Export: options").click();
  await page.getByLabel("Separator").selectOption("Semicolon");
  await expectAccessible(page);
  const all = await downloadOf(page, () => button(page, "Download CSV").click());
  expect(all).toContain("\uFEFFasset_id;model;purchase_date;price;support_phone;_exported\r\n");
  expect(all).toMatch(/\r\nB-1;"'=Laptop";2025-01-31;1299.00;"'\+44 ?20/);
  expect(all).toContain("\r\nB-2;Dock;2025-02-02;-5.25;;");

  await page.goto(`/forms/${name}/edit`);
  await expect(row(page, "Model").getByLabel("Identifier")).toBeDisabled();
  await row(page, "Model").getByLabel("Type").selectOption("integer");
  await button(page, "Save changes").click();
  await expect(page.getByText("it does not fit the value of 3 stored records")).toBeVisible();
  await expectAccessible(page);
});

test("a form is built from scratch by keyboard, and its mistakes are shown where they are", async ({
  page,
}) => {
  await page.goto("/forms/new");
  await expect(button(page, "Start with an empty form")).toBeEnabled();
  await expectAccessible(page);
  await button(page, "Start with an empty form").press("Enter");
  await button(page, "Create form").press("Enter");
  await expect(page.getByText("2 problems to mend")).toBeVisible();
  await expect(title(page)).toBeFocused();
  await page.keyboard.type(`Rooms ${uniquePrefix()}`);
  await row(page, "New field").getByLabel("Label").fill("Room code");
  await row(page, "Room code").getByRole("button", { name: "Details" }).press("Enter");
  await expect(page.getByLabel("Field name")).toHaveValue("room_code");
  await page.getByLabel("Pattern").fill("(");
  await expect(page.getByText("The pattern is not a regular expression")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Pattern").fill("R\\d+");

  await button(page, "Add a field").press("Enter");
  await page.keyboard.type("Floor");
  await button(page, "Move Floor up").press("Enter");
  await expect(button(page, "Move Floor up")).toBeFocused();
  const name = await page.getByLabel("Name", { exact: true }).inputValue();
  await create(page);
  const schema = await (await page.request.get(`/api/v1/forms/${name}/schema`)).json();
  expect(schema.fields).toMatchObject([
    { name: "floor" },
    { name: "room_code", constraints: { pattern: "R\\d+" } },
  ]);
});

test("a schema's unsupported parts are named, and its form can be downloaded and archived", async ({
  page,
}) => {
  const name = uniquePrefix();
  const fields = [...ROOMS.fields, { name: "place", type: "geopoint" }];
  await startFrom(
    page,
    "schema",
    csvFile("rooms.json", JSON.stringify({ ...ROOMS, name, title: name, fields })),
  );
  await expect(page.getByText("geopoint")).toBeVisible();
  await create(page);

  await button(page, `More for ${name}`).click();
  const schema = await downloadOf(page, () =>
    page.getByRole("menuitem", { name: "Download as Table Schema" }).click(),
  );
  expect(JSON.parse(schema)).toMatchObject({ name, primaryKey: ["room"] });
  await button(page, `More for ${name}`).click();
  await page.getByRole("menuitem", { name: "Archive" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: name })).toContainText("Archived");
  await page.goto("/");
  await expect(page.getByRole("link", { name: /^Employee/ }).first()).toBeVisible();
  await expect(page.getByText(name)).toHaveCount(0);
});

test("the second of two admins keeps their edit and chooses what becomes of it", async ({
  page,
  context,
}) => {
  const name = uniquePrefix();
  await startFrom(page, "schema", csvFile("rooms.json", JSON.stringify({ ...ROOMS, name })));
  await create(page);
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`/forms/${name}/edit`);
  const save = async (tab: Page, text: string) => {
    await title(tab).fill(text);
    await button(tab, "Save changes").click();
  };

  await save(page, "First");
  await expect(page.getByText("Saved.")).toBeVisible();
  await save(other, "Second");
  await expect(other.getByText("Someone else saved this form")).toBeVisible();
  await expect(title(other)).toHaveValue("Second");
  await button(other, "Save mine over it").click();
  await expect(other.getByText("Saved.")).toBeVisible();

  await save(page, "Third");
  await button(page, "Load their version").click();
  await expect(title(page)).toHaveValue("Second");
});
