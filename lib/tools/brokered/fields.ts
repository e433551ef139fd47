import { Decimal, ZERO } from "../../cd/decimal";
import type { Trade } from "../../cd/market/brokered";
import { readDescription, type Description } from "../../query/descriptions";
import { choiceField, type Field, type Texts } from "../../query/fields";
import { readPercent } from "../../query/numbers";
import { refuse, tidy } from "../../query/text";
import { dateField, MATURES, moneyField, percentField } from "../scenario/fields";
import { FREQUENCIES } from "../scenario/posting";
import { formOf } from "../tool";

const [LOWEST_PRICE, HIGHEST_PRICE] = [1, 200];

export function isPrice(price: Decimal): boolean {
  return price.gte(LOWEST_PRICE) && price.lte(HIGHEST_PRICE);
}

export const PRICE: Field<Decimal> = {
  name: "price",
  label: "Price",
  read(text) {
    const price = readPercent(tidy(text).replace(/^\$ ?/, ""), { most: Infinity });
    return isPrice(price)
      ? price
      : refuse(`must be ${LOWEST_PRICE} to ${HIGHEST_PRICE}, for each $100 of face value`);
  },
};

export const YIELD = percentField({ name: "yield", label: "Yield" });

export const QUOTE: Field = {
  ...PRICE,
  name: "quote",
  kinds: [PRICE, YIELD],
  wording: ({ quoteKind, side, quote, formerQuote }) => ({
    ...(quoteKind === "yield"
      ? { label: "Yield to maturity", suffix: "%" }
      : { hint: `${side === "sell" ? "Bid" : "Asked"} for each $100` }),
    ...(formerQuote && !quote && { hint: `It was ${formerQuote} for the CD before` }),
  }),
};

export const SIDE = choiceField<Trade["side"]>(
  { name: "side", label: "I am", subject: "Side", fallback: "buy" },
  [
    { value: "buy", label: "Buying one", aliases: "buying ask" },
    { value: "sell", label: "Holding or selling one", aliases: "selling hold bid" },
  ],
);

export const DESCRIPTION: Field<Description> = {
  name: "description",
  label: "Broker’s description",
  hint: "Optional",
  inputMode: "text",
  read: (text) =>
    readDescription(text) ?? refuse("needs a coupon and a date, like LARCH BK CD 4.3% 11/20/2027"),
};

export const FACE = moneyField({
  name: "face",
  label: "Face value",
  hint: "Quantity 10 is often $10,000",
});
export const COUPON = percentField({ name: "coupon", label: "Coupon", hint: "Its interest rate" });
export const COUPON_PAYOUTS = [
  ...FREQUENCIES,
  { value: "maturity", label: "At maturity" },
] as const;
export const PAYS = choiceField<Trade["payout"]>(
  {
    name: "payout",
    label: "Pays",
    subject: "How often it pays",
    hint: "Brokers say “frequency”",
    prompt: "Choose how often",
  },
  COUPON_PAYOUTS,
);
export const ENDS = { ...MATURES, hint: undefined };
export const SETTLES = dateField({
  name: "settles",
  label: "Settlement date",
  hint: "Often the next weekday",
  calendar: "picker",
});
export const ISSUED = dateField({
  name: "issued",
  label: "Issue date",
  hint: "Needed if it pays at maturity",
  calendar: "picker",
});
/** A link that does not say, and has no call date, is of a CD that cannot be called. An empty form asks. */
export function impliedCall(params: Texts): "yes" | "no" | "unknown" {
  if (params.callable) return "yes";
  return Object.values(params).some(Boolean) ? "no" : "unknown";
}

export const CALL = choiceField(
  {
    name: "call",
    label: "Is it callable?",
    subject: "Whether it is callable",
    hint: "The bank may end it early",
    implied: impliedCall,
  },
  [
    { value: "unknown", label: "Choose yes or no" },
    { value: "no", label: "No, it is call protected" },
    { value: "yes", label: "Yes" },
  ],
);
export const CALLABLE = dateField({
  name: "callable",
  label: "Next call date",
  calendar: "picker",
  when: ({ call }) => call === "yes",
});
export const COMMISSION = moneyField(
  { name: "commission", label: "Commission", hint: "For the whole trade" },
  ZERO,
);
export const REINVESTED = percentField(
  {
    name: "newApy",
    label: "New APY",
    hint: "Optional: should you sell?",
    wording: ({ side }) =>
      side === "sell" ? {} : { label: "A bank’s APY", hint: "Optional: is this CD better?" },
  },
  "apy",
);

export const TRADE_FORM = formOf(
  [SIDE, DESCRIPTION, FACE, COUPON, PAYS, ENDS, CALL, CALLABLE, SETTLES, QUOTE, REINVESTED],
  { label: "Commission", items: [COMMISSION] },
  { label: "Issue date", items: [ISSUED] },
);
