import { numericDate } from "../../format";
import { readDescription, type Description } from "../../query/descriptions";
import type { Texts } from "../../query/fields";

function choicesIn({ payout, isCallable, callable }: Partial<Description> = {}): Texts {
  return {
    ...(payout && { payout }),
    ...(isCallable !== undefined && { call: isCallable ? "yes" : "no" }),
    ...(callable && { callable: numericDate(callable) }),
  };
}

/** What the last description chose goes with it, and what the saver chose stays. */
export function followDescription({ description }: Texts, _: Texts, before: Texts): Texts {
  if (description === undefined) return {};
  const [last, described] = [before.description ?? "", description].map(readDescription);
  const undone = Object.entries(choicesIn(last))
    .filter(([name, text]) => before[name] === text)
    .map(([name]) => [name, name === "call" ? "unknown" : ""]);
  return {
    ...Object.fromEntries(undone),
    ...(described && {
      coupon: described.coupon.toFixed(),
      matures: numericDate(described.matures),
    }),
    ...choicesIn(described),
  };
}
