import { tidy } from "../../query/text";

const PRODUCT_WORDS =
  /\b(cds?|certificates?|of|deposits?|share|term|months?|mos?|years?|yrs?|days?|special|promo\w*|jumbo|bump|step|up|no|penalty|high|yield|fixed|rate|standard|regular|online|accounts?)\b/g;

/** What a name such as "36-Month IRA Certificate" says beyond the length and make of the CD. */
export function beyondProduct(text: string): string {
  return tidy(text)
    .replace(/[^\p{L}]+/gu, " ")
    .replace(PRODUCT_WORDS, "")
    .replace(/ +/g, " ")
    .trim();
}

/** The length in a name such as "12-Month High Yield CD". */
export function termIn(name: string): string | undefined {
  const [, count, unit] =
    /(?<![\d.])(\d\d?(?:\.5)?)[- ]?(mo(?:nth)?|y(?:ea)?r)s?\b/.exec(tidy(name)) ?? [];
  return unit && `${count} ${unit}`;
}
