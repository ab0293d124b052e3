import { onTestFinished } from "vitest";
import { configure, type Settings } from "../../config";

/** For the rest of this test. */
export function withSettings(settings: Partial<Settings>): void {
  configure(settings);
  onTestFinished(() => configure(Object.fromEntries(Object.keys(settings).map((name) => [name, undefined]))));
}
