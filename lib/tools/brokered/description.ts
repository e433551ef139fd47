import { numericDate } from "../../format";
import { readDescription, type Description } from "../../query/descriptions";
import type { Texts } from "../../query/fields";
import { Reader } from "../../query/reader";
import { COUPON, ENDS, SETTLES } from "./fields";

function choicesIn({ payout, isCallable, callable }: Partial<Description> = {}): Texts {
  return {
    ...(payout && { payout }),
    ...(isCallable !== undefined && { call: isCallable ? "yes" : "no" }),
    ...(callable && { callable: numericDate(callable) }),
  };
}

function isAnotherCd({ coupon, matures }: Description, before: Texts): boolean {
  const reader = new Reader(before);
  const had = { coupon: reader.optional(COUPON), matures: reader.optional(ENDS) };
  // A year that is half typed, as 11/20/20, named no CD.
  if (had.matures && had.matures < (reader.optional(SETTLES) ?? "")) return false;
  return had.coupon?.eq(coupon) === false || (had.matures ?? matures) !== matures;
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
  return {
    ...Object.fromEntries(undone),
    ...(described && isAnotherCd(described, before) && askingAgain(before)),
    ...(described && {
      coupon: described.coupon.toFixed(),
      matures: numericDate(described.matures),
    }),
    ...choicesIn(described),
  };
}
