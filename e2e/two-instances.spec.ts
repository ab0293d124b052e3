import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { query } from "./support/database";
import { useDeployment } from "./support/deployment";
import { startBalancer } from "./support/start-balancer";
import { csvFile, importFile, stat } from "./support/wizard";

const ROWS = 30_000;

const deployment = useDeployment();

test("two instances and two workers serve one import whose slices alternate between the instances", async ({
  browser,
}) => {
  // All four start at once on an empty database, so they also race to migrate it and to make the secret.
  const workers = [deployment.work(), deployment.work()];
  const apps = await Promise.all([deployment.serve(["--no-worker"]), deployment.serve(["--no-worker"])]);
  const balancer = await startBalancer();
  balancer.targets.push(...apps.map((app) => app.url));
  const page = await browser.newPage({ baseURL: balancer.url });
  await page.goto(new URL(apps[0].signInLink!).pathname);
  await page.waitForURL("/");

  const rows = Array.from(
    { length: ROWS },
    (_, i) => `P${i},Product ${i},${i},${`Text of ${i}. `.repeat(32).trim()}`,
  );
  const file = csvFile("catalogue.csv", ["sku,name,price,description", ...rows]);
  const importId = await importFile(page, "product", file);

  expect(balancer.slices).toEqual([0, 1, 0, 1]);
  await expect(stat(page, "Created")).toContainText("30,000");
  expect(await query("SELECT status, file_sha256 FROM csv_imports WHERE id = $1", [importId])).toEqual([
    { status: "completed", file_sha256: createHash("sha256").update(file.buffer).digest("hex") },
  ]);
  const stored = await query(
    "SELECT concat_ws(',', sku, name, price, description) AS row FROM products ORDER BY price",
  );
  expect(stored).toHaveLength(ROWS);
  expect(stored.findIndex(({ row }, i) => row !== rows[i])).toBe(-1);
  expect(workers.map((worker) => worker.isRunning())).toEqual([true, true]);
  await page.close();
  await balancer.close();
});
