import { fold } from "../../matching/text/fold";
import { editDistance } from "./edit-distance";

const MIN_PREFIX = 3;
const NEGATION = /^(?:not|non|no|un|in|im|ir|dis|de|ex)$/;

const squeeze = (text: string) => fold(text).replace(/[^\p{L}\p{N}+#]/gu, "");
const digitsOf = (text: string) => text.replace(/\D/g, "");

/** The one choice that a text is a respelling, a typo or the beginning of. Null when there is none, or several. */
export function nearestChoice(text: string, choices: string[]): string | null {
  const typed = squeeze(text);
  if (typed === "") return null;
  // "Level 3" is no typo of "Level 2", nor "inactive" of "active".
  const candidates = choices
    .map((choice) => ({ choice, key: squeeze(choice) }))
    .filter(({ key }) => digitsOf(key) === digitsOf(typed) && !negates(typed, key) && !negates(key, typed));
  const within = (slips: number) =>
    candidates.filter(
      ({ key }) =>
        slips <= slipsAllowed(key) &&
        Math.abs(key.length - typed.length) <= slips &&
        editDistance(typed, key) <= slips,
    );
  const begun = candidates.filter(({ key }) => typed.length >= MIN_PREFIX && key.startsWith(typed));

  const exact = within(0);
  const near =
    exact.length > 0
      ? exact
      : [...new Set([...([within(1), within(2)].find((found) => found.length > 0) ?? []), ...begun])];
  return near.length === 1 ? near[0].choice : null;
}

function slipsAllowed(key: string): number {
  if (key.length < 4) return 0;
  return key.length < 8 ? 1 : 2;
}

function negates(text: string, other: string): boolean {
  return text.endsWith(other) && NEGATION.test(text.slice(0, -other.length));
}
