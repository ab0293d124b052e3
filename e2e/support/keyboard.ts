import { expect, type Locator } from "@playwright/test";

const MAX_TABS = 150;

/** Reaches a control with the Tab key alone, which `focus()` would not prove possible. */
export async function tabTo(target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < MAX_TABS; presses++) {
    const key = await target.evaluate((element) => {
      const focused = document.activeElement!;
      if (element === focused) return null;
      const behind =
        focused !== document.body &&
        focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
      return behind ? "Shift+Tab" : "Tab";
    });
    if (!key) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`The Tab key does not reach ${target}`);
}

export async function pressByKeyboard(target: Locator): Promise<void> {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}
