import type { ComparisonResult } from "../../cd/market/compare";
import { isBill, payoutOf, termOf } from "../../cd/market/offer";
import type { Outcome } from "../../cd/market/outcome";
import { dollars, duration, elapsed, percent, plural, yieldPercent } from "../../format";
import { INSURANCE_NOTICE, percentNotices, priceNotices, taxNotices } from "../scenario/words";

export function compareTitle({
  comparison: { deposit, offers, horizon },
}: ComparisonResult): string {
  return `${plural(offers.length, "offer")} compared on ${dollars(deposit)} over ${duration(horizon)}`;
}

const ASKS = {
  state:
    "This uses no state tax, which a Treasury is free of. Enter your tax rates: they can change the answer. Enter 0 for Alaska, Florida, Nevada, New Hampshire, South Dakota, Tennessee, Texas, Washington or Wyoming.",
  federal: "This uses no federal tax. Enter yours: beside a state tax, it can change the answer.",
};

export function compareNotices({
  comparison,
  ranking,
  taxDoubt,
  overInsuranceLimit,
}: ComparisonResult): string[] {
  const { offers } = comparison;
  const bills = offers.flatMap((offer) => {
    const [typed, real] = [offer.term, termOf(offer)];
    return isBill(offer.type) && typed?.unit === "months" && real
      ? `A ${typed.count}-month bill runs ${real.count / 7} weeks, or ${duration(real)}.`
      : [];
  });
  return [
    ...ranking.flatMap(({ offer, apy, endings }) =>
      priceNotices(offer.price, offer.quote, endings?.held.apy ?? apy),
    ),
    ...percentNotices(
      ...offers.flatMap(({ type, quote, laterApy }) =>
        type === "bill-price" ? [laterApy] : [quote, laterApy],
      ),
    ),
    ...taxNotices(comparison),
    ...(taxDoubt ? [ASKS[taxDoubt.tax]] : []),
    ...new Set(bills),
    ...(overInsuranceLimit ? [INSURANCE_NOTICE] : []),
  ];
}

/** What an outcome rests on, to follow the offer's name. */
export function assumptionWords({
  offer,
  run,
  apy,
  reinvestedAt,
  bill,
  couponsEarn,
}: Outcome): string {
  const { type, term, price } = offer;
  const later = reinvestedAt
    ? `for ${elapsed(run.ticks, isBill(type))}, then ${type === "savings" ? "" : "renews at "}${yieldPercent(reinvestedAt)}`
    : "throughout";
  const payout = type === "brokered" && term && payoutOf(offer, term);
  const sentences = [
    `earns ${yieldPercent(apy)} APY ${later}.`,
    bill &&
      `Its price is ${bill.price.toFixed(6)}, and its investment rate ${percent(bill.investmentRate, 3)}.`,
    payout && `It is bought at ${price?.toFixed() ?? 100}, and repaid at 100.`,
    payout && `It pays ${payout === "maturity" ? "at maturity" : payout}.`,
    couponsEarn && `Its coupons earn ${yieldPercent(couponsEarn)} APY.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
