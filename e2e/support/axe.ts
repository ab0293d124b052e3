import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Fails on any serious or critical violation that lasts. A page that changes under axe is looked at again. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(() => expectNoViolation(page)).toPass({ timeout: 60_000 });
}

async function expectNoViolation(page: Page): Promise<void> {
  // Colours in the middle of a fade have no contrast worth judging.
  await page.evaluate(() => {
    const ending = document.getAnimations().filter((one) => one.effect?.getTiming().iterations !== Infinity);
    return Promise.allSettled(ending.map((one) => one.finished));
  });
  // The title is streamed, and may arrive after the content.
  await expect(page).toHaveTitle(/./);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`)),
  ).toEqual([]);
}
