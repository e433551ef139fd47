import { taxOn } from "../calculate";
import type { IsoDate } from "../dates";
import { fromPercent, ONE, round, toCents, ZERO, type Decimal } from "../decimal";
import { TICKS_PER_YEAR, ticksIn, type Duration } from "../duration";
import { apyGrowth, apyOfGrowth, rateGrowth } from "../rates";
import { buildSchedule } from "../schedule";
import { DEFAULT_TERMS, INSURANCE_LIMIT, type TaxRates } from "../terms";
import {
  billGrowth,
  billYear,
  investmentRate,
  priceFromDiscountRate,
  priceFromInvestmentRate,
} from "./treasury";

export const FEWEST_OFFERS = 2;
export const MOST_OFFERS = 5;

export type BillType = "bill-discount" | "bill-investment" | "bill-price";
export type OfferType = "cd" | "brokered" | "savings" | BillType;

export interface Offer {
  name: string;
  type: OfferType;
  /** An APY (cd, savings), a coupon rate (brokered), or a bill's rate or price. */
  quote: Decimal;
  /** In days for a bill. For savings, how long until the rate changes, if it is expected to. */
  term?: Duration;
  /** The APY earned from the end of the term to the horizon. The offer's own APY if absent. */
  laterApy?: Decimal;
}

export interface Comparison extends TaxRates {
  deposit: Decimal;
  /** No shorter than any CD or bill. */
  horizon: Duration;
  offers: readonly Offer[];
  /** The day that bills are issued, which decides whether their year has 366 days. */
  issued?: IsoDate;
}

export interface OfferResult {
  offer: Offer;
  /** Offers that tie share a rank. */
  rank: number;
  apy: Decimal;
  /** The APY assumed after the term, if the term ends before the horizon. */
  reinvestedAt?: Decimal;
  bill?: { price: Decimal; investmentRate: Decimal };
  interest: Decimal;
  tax: Decimal;
  afterTaxInterest: Decimal;
  afterTaxValue: Decimal;
  behindBest: Decimal;
  /** What a bank CD held to the horizon must yield to leave as much after tax. */
  equivalentApy: Decimal;
}

export interface ComparisonResult {
  comparison: Comparison;
  /** Best first. */
  ranking: OfferResult[];
  /** In any offer but a bill, which the Treasury stands behind whole. */
  overInsuranceLimit: boolean;
}

export function isBill(type: OfferType): type is BillType {
  return type.startsWith("bill");
}

/** What an offer does over its own term. */
interface Holding extends Pick<OfferResult, "apy" | "bill"> {
  growth: Decimal;
}

function holdBill({ type, quote }: Offer, term: Duration, issued?: IsoDate): Holding {
  const [days, year] = [term.count, billYear(issued)];
  let price = quote;
  if (type === "bill-discount") price = priceFromDiscountRate(quote, days);
  if (type === "bill-investment") price = priceFromInvestmentRate(quote, days, year);
  const growth = billGrowth(price);
  const bill = { price: round(price, 6), investmentRate: investmentRate(price, days, year) };
  return { growth, apy: apyOfGrowth(growth, ticksIn(term)), bill };
}

/** Coupons come twice a year on a term over a year, and each earns `laterApy` until maturity. */
function holdBrokered({ quote, laterApy }: Offer, term: Duration, deposit: Decimal): Holding {
  const ticks = ticksIn(term);
  const simple = rateGrowth(fromPercent(quote), "none", ticks);
  if (ticks <= TICKS_PER_YEAR) return { growth: simple, apy: apyOfGrowth(simple, ticks) };

  const coupons = {
    kind: "rate",
    percent: quote,
    compounding: "none",
    payout: "semiannually",
  } as const;
  const { entries } = buildSchedule({ ...DEFAULT_TERMS, ...coupons, deposit, term });
  const known = new Map<number, Decimal>();
  const cash = entries.reduce((held, entry, index) => {
    const before = entries[index - 1];
    const wait = entry.ticks - (before?.ticks ?? 0);
    const growth = known.get(wait) ?? apyGrowth(laterApy ?? quote, wait);
    known.set(wait, growth);
    return held.times(growth).plus(entry.paid.minus(before?.paid ?? 0));
  }, ZERO);
  return { growth: cash.div(deposit).plus(1), apy: quote };
}

function weighOffer(
  offer: Offer,
  comparison: Comparison,
): Omit<OfferResult, "rank" | "behindBest"> {
  const { deposit, horizon, federal, state, issued } = comparison;
  const term = offer.term && ticksIn(offer.term) <= ticksIn(horizon) ? offer.term : horizon;
  let holding: Holding;
  if (isBill(offer.type)) holding = holdBill(offer, term, issued);
  else if (offer.type === "brokered") holding = holdBrokered(offer, term, deposit);
  else holding = { growth: apyGrowth(offer.quote, ticksIn(term)), apy: offer.quote };

  const laterApy = offer.laterApy ?? holding.apy;
  const timeLeft = ticksIn(horizon) - ticksIn(term);
  const growth = holding.growth.times(apyGrowth(laterApy, timeLeft));
  const interest = toCents(deposit.times(growth)).minus(deposit);
  // Treasury interest is free of state and local income tax (IRS Publication 17, chapter 6).
  const taxRate = isBill(offer.type) ? federal : federal.plus(state);
  const tax = taxOn(interest, taxRate);
  const keptShare = (percent: Decimal): Decimal => ONE.minus(fromPercent(percent));
  const cdGrowth = growth
    .minus(1)
    .times(keptShare(taxRate))
    .div(keptShare(federal.plus(state)))
    .plus(1);
  return {
    offer,
    apy: round(holding.apy, 2),
    reinvestedAt: timeLeft > 0 ? (offer.laterApy ?? round(laterApy, 2)) : undefined,
    bill: holding.bill,
    interest,
    tax,
    afterTaxInterest: interest.minus(tax),
    afterTaxValue: deposit.plus(interest).minus(tax),
    equivalentApy: round(apyOfGrowth(cdGrowth, ticksIn(horizon)), 2),
  };
}

export function compareOffers(comparison: Comparison): ComparisonResult {
  const weighed = comparison.offers
    .map((offer) => weighOffer(offer, comparison))
    .sort((a, b) => b.afterTaxValue.comparedTo(a.afterTaxValue));
  const ranking = weighed.map((entry) => ({
    ...entry,
    rank: weighed.findIndex((other) => other.afterTaxValue.eq(entry.afterTaxValue)) + 1,
    behindBest: (weighed[0] ?? entry).afterTaxValue.minus(entry.afterTaxValue),
  }));
  const overInsuranceLimit = ranking.some(
    ({ offer, interest }) =>
      !isBill(offer.type) && comparison.deposit.plus(interest).gt(INSURANCE_LIMIT),
  );
  return { comparison, ranking, overInsuranceLimit };
}
