import type { Decimal } from "../../cd/decimal";
import { TICKS_PER_DAY, ticksIn, type Duration } from "../../cd/duration";
import { FEWEST_OFFERS, MOST_OFFERS } from "../../cd/market/compare";
import { brokeredApy, isBill, type Offer, type OfferType } from "../../cd/market/offer";
import { BILL_DAYS, billTerm, LONGEST_BILL_DAYS, lowestPrice } from "../../cd/market/treasury";
import { LIMITS } from "../../cd/terms";
import { list } from "../../format";
import { writeDuration } from "../../query/durations";
import { choiceField, durationField, type Field, type Rows, type Texts } from "../../query/fields";
import { readPercent } from "../../query/numbers";
import type { Reader } from "../../query/reader";
import { oneLine, refuse, tidy } from "../../query/text";
import { COUPON_PAYOUTS, PRICE as QUOTED_PRICE } from "../brokered/fields";
import { percentField } from "../scenario/fields";
import { isUnlikely } from "../scenario/words";

const LONGEST_NAME = 60;
const LOWEST_PRICE = 50;

const NAME: Field<string> = {
  name: "name",
  label: "Name",
  inputMode: "text",
  freeText: true,
  read(text) {
    const name = oneLine(text);
    return [...name].length > LONGEST_NAME
      ? refuse(`must be ${LONGEST_NAME} characters or fewer`)
      : name;
  },
};

/** A Treasury's rates are named as TreasuryDirect's auction results name them. */
const TYPE = choiceField<OfferType>({ name: "type", label: "Type" }, [
  { value: "cd", label: "Bank CD" },
  { value: "brokered", label: "Brokered CD" },
  { value: "savings", label: "Savings account" },
  {
    value: "bill-discount",
    label: "Treasury bill: high rate",
    aliases: "t-bill,discountrate highrate",
  },
  {
    value: "bill-investment",
    label: "Treasury bill: investment rate",
    aliases: "t-bill,investmentrate",
  },
  { value: "bill-price", label: "Treasury bill: price", aliases: "t-bill,price" },
  { value: "note", label: "Treasury note or bond", aliases: "bond highyield" },
]);

const QUOTE_WORDS: Record<string, Pick<Field, "label" | "hint" | "suffix">> = {
  brokered: { label: "Coupon rate" },
  "bill-discount": { label: "High rate", hint: "Or “discount rate”" },
  "bill-investment": { label: "Investment rate", hint: "A broker’s “yield”" },
  "bill-price": { label: "Price per $100", suffix: "" },
  note: { label: "High yield", hint: "Or its yield to maturity, not its coupon" },
};

const QUOTE = percentField({
  name: "quote",
  label: "Rate",
  wording: ({ type = "" }) => QUOTE_WORDS[type] ?? { label: "APY" },
});

const PRICE: Field<Decimal> = {
  ...QUOTE,
  label: "Price",
  read(text) {
    const price = readPercent(tidy(text).replace(/^\$ ?/, ""), { most: Infinity });
    return price.lt(LOWEST_PRICE) || price.gt(100)
      ? refuse(`must be ${LOWEST_PRICE} to 100, for each $100 of face value`)
      : price;
  },
};

const TERM = durationField({
  name: "term",
  label: "Term",
  wording: ({ type }) =>
    type === "savings" ? { label: "Rate changes after", hint: "Optional" } : {},
});

const LATER_APY = percentField(
  {
    name: "laterApy",
    label: "Then renews at",
    subject: "Later APY",
    hint: "An APY, if you have a guess",
    wording: ({ type }) => (type === "savings" ? { label: "Changes to" } : {}),
  },
  "apy",
);

const whenBrokered: Field["when"] = ({ type }) => type === "brokered";
const BROKERED_PRICE = {
  ...QUOTED_PRICE,
  label: "Price per $100",
  subject: "Price",
  when: whenBrokered,
};
const BROKERED_PAYOUT = choiceField<NonNullable<Offer["payout"]> | "">(
  { name: "payout", label: "Pays", when: whenBrokered },
  [{ value: "", label: "As is usual for the term" }, ...COUPON_PAYOUTS],
);

const CALLABLE = durationField({
  name: "callable",
  label: "Callable after",
  subject: "The time until a call",
  hint: "Empty if it cannot be called",
  when: whenBrokered,
});

/** No coupon makes a price this low an ordinary one. It is nearly always a point in the wrong place. */
const LOWEST_LIKELY_PRICE = 20;

function checkPrice(row: Reader, offer: Offer): void {
  const { price, term } = offer;
  if (!price || !term || price.gte(100)) return;
  const apy = brokeredApy(offer, term);
  if (price.lt(LOWEST_LIKELY_PRICE) && (!apy || isUnlikely(apy)))
    row.refuse(
      BROKERED_PRICE,
      `of ${price} would yield far more than CDs pay. Check where its decimal point is`,
    );
  else if (price.lt(lowestPrice(Math.ceil(ticksIn(term) / TICKS_PER_DAY))))
    row.refuse(
      BROKERED_PRICE,
      `is too low for that term: it would yield more than ${LIMITS.percent}%`,
    );
}

function checkBill(row: Reader, term: Duration, price?: Decimal): void {
  const days = billTerm(term)?.count;
  if (!days)
    row.refuse(
      TERM,
      `of a Treasury bill must be ${list(Object.keys(BILL_DAYS), "or")} months, or 1 to ${LONGEST_BILL_DAYS} days. A longer Treasury is a note`,
    );
  // A price that implies more than any rate we accept is a slip, and would compound to nonsense.
  else if (price?.lt(lowestPrice(days)))
    row.refuse(PRICE, `is too low for that term: it would yield more than ${LIMITS.percent}%`);
}

export const OFFERS: Rows = {
  name: "offers",
  label: "Offers",
  noun: "Offer",
  columns: [TYPE, QUOTE, TERM, BROKERED_PRICE, CALLABLE, BROKERED_PAYOUT, LATER_APY, NAME],
  folded: { label: "Later rate or name", items: [LATER_APY, NAME] },
  least: FEWEST_OFFERS,
  most: MOST_OFFERS,
};

export function readOffer(row: Reader): Offer | undefined {
  const name = row.optional(NAME) ?? "";
  const type = row.optional(TYPE) ?? "cd";
  const quote = row.required(type === "bill-price" ? PRICE : QUOTE);
  const term = type === "savings" ? row.optional(TERM) : row.required(TERM);
  const laterApy = row.optional(LATER_APY);
  if (type === "savings" && laterApy && !row.has(TERM))
    row.refuse(TERM, "is needed, to say when the rate changes");
  if (isBill(type) && term) checkBill(row, term, type === "bill-price" ? quote : undefined);
  const [price, payout, callable] = [
    row.optional(BROKERED_PRICE),
    row.optional(BROKERED_PAYOUT) || undefined,
    row.optional(CALLABLE),
  ];
  if (type !== "brokered" && (price || payout || callable))
    row.refuse(TYPE, "must be brokered, to have a price, a payout or a call");
  if (callable && term && ticksIn(callable) >= ticksIn(term))
    row.refuse(CALLABLE, "must be less than the term");
  const offer = quote && { name, type, quote, term, laterApy, price, payout, callable };
  if (offer) checkPrice(row, offer);
  return offer;
}

export function writeOffers(offers: readonly Offer[]): Texts {
  return Object.fromEntries(
    offers.flatMap(({ name, type, quote, term, laterApy, price, payout, callable }, index) =>
      Object.entries({
        name,
        type,
        quote: quote.toFixed(),
        term: term && writeDuration(term),
        laterApy: laterApy?.toFixed(),
        price: price?.toFixed(),
        payout,
        callable: callable && writeDuration(callable),
      }).map(([column, text]) => [column + (index + 1), text]),
    ),
  );
}
