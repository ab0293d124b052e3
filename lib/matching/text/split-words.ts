import { fold } from "./fold";

const CJK = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー〒";
const WORD = new RegExp(`[${CJK}]+|\\p{N}+|(?:(?![${CJK}])[\\p{L}\\p{M}])+|[#%\\p{Sc}]`, "gu");
const HAS_CJK = new RegExp(`[${CJK}]`, "u");
const SIGNS = new Map([
  ["#", "number"],
  ["%", "percent"],
]);

export const isCjk = (word: string) => HAS_CJK.test(word);

/** The folded words of a header or a name: "homePhone2" gives home, phone and 2. */
export function splitWords(text: string): string[] {
  if (/^[a-z]+$/.test(text)) return [text];
  const spaced = text
    .normalize("NFC")
    .replace(/['’]s\b|\((s|es|n|in)\)/gi, "")
    .replace(/\bn\.?[°º]|№/gi, " no ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2");
  return (fold(spaced).match(WORD) ?? []).map(
    (word) => SIGNS.get(word) ?? (/\p{Sc}/u.test(word) ? "usd" : word),
  );
}
