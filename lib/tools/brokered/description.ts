import { numericDate } from "../../format";
import { readDescription, type Description } from "../../query/descriptions";
import type { Texts } from "../../query/fields";
import { Reader } from "../../query/reader";
import { COUPON, ENDS } from "./fields";

function choicesIn({ payout, isCallable, callable, price }: Partial<Description> = {}): Texts {
  return {
    ...(payout && { payout }),
    ...(price && { quote: price }),
    ...(isCallable !== undefined && { call: isCallable ? "yes" : "no" }),
    ...(callable && { callable: numericDate(callable) }),
  };
}

function isAnotherCd({ name, coupon, matures }: Description, before: Texts): boolean {
  const reader = new Reader(before);
  const had = { coupon: reader.optional(COUPON), matures: reader.optional(ENDS) };
  if ((before.issuer ?? name) !== name) return true;
  return had.coupon?.eq(coupon) === false || (had.matures ?? matures) !== matures;
}

/** A year, or a coupon. */
const LONGEST_SLIP = 5;

/** One key, typed into the text or over a few of its letters, corrects it. Anything more starts another. */
function isCorrection(before: string, after: string): boolean {
  let [start, end] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const kept = start + end;
  return kept > 0 && after.length - kept <= 1 && before.length - kept <= LONGEST_SLIP;
}

/** What was entered for one CD is asked again of another. The price stays in sight, in its hint. */
function askingAgain({ quote, formerQuote }: Texts): Texts {
  const emptied = { payout: "", call: "unknown", callable: "", issued: "", quote: "" };
  return { ...emptied, formerQuote: quote || formerQuote };
}

/** What the last description chose goes with it. What the saver chose stays for as long as the CD does. */
export function followDescription({ description }: Texts, _: Texts, before: Texts): Texts {
  if (description === undefined) return {};
  const [last, described] = [before.description ?? "", description].map(readDescription);
  const undone = Object.entries(choicesIn(last))
    .filter(([name, text]) => before[name] === text)
    .map(([name]) => [name, name === "call" ? "unknown" : ""]);
  const isAfresh = before.afresh ?? !isCorrection(before.description ?? "", description);
  return {
    // A text that is typed key by key names its CD only at the end.
    afresh: isAfresh && !described ? "yes" : undefined,
    ...Object.fromEntries(undone),
    ...(described && isAfresh && isAnotherCd(described, before) && askingAgain(before)),
    ...(described && {
      issuer: described.name,
      coupon: described.coupon.toFixed(),
      matures: numericDate(described.matures),
    }),
    ...choicesIn(described),
    ...(described?.price && { quoteKind: "price" }),
    ...(described?.settles && { settles: numericDate(described.settles) }),
  };
}
