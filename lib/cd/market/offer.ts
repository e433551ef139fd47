import type { IsoDate } from "../dates";
import { Decimal, fromPercent, ONE, round, toCents } from "../decimal";
import { TICKS_PER_YEAR, ticksIn, type Duration } from "../duration";
import { apyGrowth, apyOfGrowth, HIGHEST_MEANINGFUL_APY } from "../rates";
import type { Payout } from "../terms";
import { apyOfFlows, type Flow } from "../yields";
import { paymentFlows, undatedPeriods, untilCall } from "./coupons";
import {
  billGrowth,
  billTerm,
  billYear,
  investmentRate,
  noteApy,
  priceFromDiscountRate,
  priceFromInvestmentRate,
} from "./treasury";

// What one offer pays over its own term, before tax and before anything is renewed.

export type BillType = "bill-discount" | "bill-investment" | "bill-price";
export type OfferType = "cd" | "brokered" | "savings" | "note" | BillType;

export interface Offer {
  /** Empty if the saver gave none. */
  name: string;
  type: OfferType;
  /** An APY (cd, savings), a coupon rate (brokered), a note's yield, or a bill's rate or price. */
  quote: Decimal;
  /** For savings, how long until the rate changes, if it is expected to. */
  term?: Duration;
  /** The APY earned from the end of the term to the horizon. The offer's own APY if absent. */
  laterApy?: Decimal;
  /** A brokered CD's price per 100. Par if absent. */
  price?: Decimal;
  /** How often a brokered CD pays. If absent: at maturity up to a year, and otherwise twice a year. */
  payout?: Payout | "maturity";
  /** The time until a brokered CD can be called. */
  callable?: Duration;
}

export function isBill(type: OfferType): type is BillType {
  return type.startsWith("bill");
}

/** Treasury interest is free of state and local income tax (31 USC 3124). */
export function isTreasury({ type }: Pick<Offer, "type">): boolean {
  return type === "note" || isBill(type);
}

/** How long it really runs: a "6-month" bill, 182 days. */
export function termOf({ type, term }: Offer): Duration | undefined {
  return term && isBill(type) ? billTerm(term) : term;
}

export function payoutOf({ payout }: Offer, term: Duration): Payout | "maturity" {
  return payout ?? (ticksIn(term) <= TICKS_PER_YEAR ? "maturity" : "semiannually");
}

export interface Run {
  /** All that it pays, the last at its end. */
  flows: Flow[];
  ticks: number;
  /** Unrounded. */
  apy: Decimal;
  bill?: { price: Decimal; investmentRate: Decimal };
}

/** The deposit buys as much face value as its price allows. */
function brokeredFlows(
  offer: Offer,
  term: Duration,
  end: Duration,
  deposit: Decimal,
  settle?: typeof toCents,
): Flow[] {
  const face = offer.price ? deposit.div(fromPercent(offer.price)) : deposit;
  const periods = untilCall(undatedPeriods(payoutOf(offer, term), term), ticksIn(end));
  return paymentFlows(
    { face, coupon: offer.quote },
    periods,
    0,
    periods.length > 1 ? settle : undefined,
  );
}

/** The yearly return on its price, unrounded. Nothing if that is beyond any real one. */
export function brokeredApy(offer: Offer, term: Duration, end = term): Decimal | undefined {
  return apyOfFlows(brokeredFlows(offer, term, end, ONE), ONE);
}

/** `end` is the term, or for a brokered CD an earlier call. */
export function runBrokered(offer: Offer, term: Duration, end: Duration, deposit: Decimal): Run {
  return {
    flows: brokeredFlows(offer, term, end, deposit, toCents),
    ticks: ticksIn(end),
    apy: brokeredApy(offer, term, end) ?? new Decimal(HIGHEST_MEANINGFUL_APY),
  };
}

function billPrice({ type, quote }: Offer, days: number, year: number): Decimal {
  if (type === "bill-discount") return priceFromDiscountRate(quote, days);
  return type === "bill-investment" ? priceFromInvestmentRate(quote, days, year) : quote;
}

export function runOffer(offer: Offer, term: Duration, deposit: Decimal, issued?: IsoDate): Run {
  const { type, quote } = offer;
  if (type === "brokered") return runBrokered(offer, term, term, deposit);
  const ticks = ticksIn(term);
  const paidOnce = (growth: Decimal): Flow[] => [{ wait: ticks, amount: deposit.times(growth) }];
  if (!isBill(type)) {
    const apy = type === "note" ? noteApy(quote) : quote;
    return { flows: paidOnce(apyGrowth(apy, ticks)), ticks, apy };
  }
  const year = billYear(issued);
  const price = billPrice(offer, term.count, year);
  return {
    flows: paidOnce(billGrowth(price)),
    ticks,
    apy: apyOfGrowth(billGrowth(price), ticks),
    bill: { price: round(price, 6), investmentRate: investmentRate(price, term.count, year) },
  };
}
