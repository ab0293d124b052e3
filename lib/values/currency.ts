// The cent sign is left out: 50¢ is not 50.
const SIGN = /^(?:[A-Z]{1,3} ?)?(?!¢)\p{Sc}(?: ?[A-Z]{2,3})?$/u;
const WORDS = new Set(
  `eur euro euros usd gbp chf dollar dollars kr kr. dkr nkr skr zł zl kč ft. lei лв лв. руб руб. р. грн грн.
  fr fr. sfr sfr. rs rs. rp rp. s/ s/. tl 円 元 원 บาท đ`.split(/\s+/),
);
/** In lower case these would be units. */
const EXACT_WORDS = new Set(["Ft", "RM", "RMB", "R"]);
let isoCodes: Set<string> | undefined;

export function isCurrency(text: string): boolean {
  if (SIGN.test(text) || EXACT_WORDS.has(text) || WORDS.has(text.toLowerCase())) return true;
  isoCodes ??= new Set(Intl.supportedValuesOf("currency"));
  return isoCodes.has(text);
}

/** Whether amounts with this sign are written with a decimal point wherever a comma is in them. */
export function groupsWithComma(currency: string): boolean {
  return /^(?:US\$|[$£¥￥₹₩円元원])$/.test(currency);
}
