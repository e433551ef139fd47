import { taxOn } from "../calculate";
import type { IsoDate } from "../dates";
import { Decimal, fromPercent, ONE, round, toCents } from "../decimal";
import { ticksIn, type Duration } from "../duration";
import { apyGrowth, apyOfGrowth } from "../rates";
import type { TaxRates } from "../terms";
import { apyToReach, futureValue } from "../yields";
import { isTreasury, type Offer, type Run } from "./offer";

export interface Comparison extends TaxRates {
  deposit: Decimal;
  /** No shorter than any CD or Treasury. */
  horizon: Duration;
  offers: readonly Offer[];
  /** The day that bills are issued, which decides whether their year has 366 days. */
  issued?: IsoDate;
  /** The rates that are zero only because the saver has not given them. */
  untold?: readonly (keyof TaxRates)[];
}

/** One way in which an offer can go, taken on to the horizon and taxed. */
export interface Outcome extends Pick<Run, "bill"> {
  offer: Offer;
  run: Run;
  apy: Decimal;
  /** The APY assumed after it ends, if that is before the horizon. */
  reinvestedAt?: Decimal;
  /** What a brokered CD's coupons are taken to earn, if it pays any before its end. */
  couponsEarn?: Decimal;
  /** At the horizon, before tax and unrounded. */
  value: Decimal;
  interest: Decimal;
  tax: Decimal;
  afterTaxInterest: Decimal;
  afterTaxValue: Decimal;
}

function taxRateOf(offer: Offer, { federal, state }: TaxRates): Decimal {
  return isTreasury(offer) ? federal : federal.plus(state);
}

/** The interest on which a tax leaves as much as another tax leaves of this. A loss is taken to save no tax. */
function retaxed(interest: Decimal, from: Decimal, to: Decimal): Decimal {
  const kept = (percent: Decimal): Decimal => ONE.minus(fromPercent(percent));
  return interest.lt(0) ? interest : interest.times(kept(from)).div(kept(to));
}

/** Coupons, and what is paid at the end, earn `laterApy` or else the offer's own APY. */
export function outcomeOf(
  offer: Offer,
  run: Run,
  comparison: Comparison,
  laterApy = offer.laterApy,
): Outcome {
  const { deposit, horizon } = comparison;
  const earned = laterApy ?? Decimal.max(run.apy, 0);
  const shown = laterApy ?? round(earned, 2);
  const timeLeft = ticksIn(horizon) - run.ticks;
  const value = futureValue(run.flows, earned).times(apyGrowth(earned, timeLeft));
  const interest = toCents(value).minus(deposit);
  const tax = taxOn(Decimal.max(interest, 0), taxRateOf(offer, comparison));
  return {
    offer,
    run,
    apy: round(run.apy, 2),
    bill: run.bill,
    reinvestedAt: timeLeft > 0 ? shown : undefined,
    couponsEarn: run.flows.length > 1 ? shown : undefined,
    value,
    interest,
    tax,
    afterTaxInterest: interest.minus(tax),
    afterTaxValue: deposit.plus(interest).minus(tax),
  };
}

/** What must be there at the horizon, before a tax, to leave as much as an outcome does after its own. */
function valueToMatch(
  { offer, value }: Outcome,
  taxRate: Decimal,
  comparison: Comparison,
): Decimal {
  const { deposit } = comparison;
  return retaxed(value.minus(deposit), taxRateOf(offer, comparison), taxRate).plus(deposit);
}

/** What a bank CD held to the horizon must yield to leave as much after tax. */
export function equivalentApyOf(outcome: Outcome, comparison: Comparison): Decimal {
  const { deposit, horizon, federal, state } = comparison;
  const value = valueToMatch(outcome, federal.plus(state), comparison);
  return round(apyOfGrowth(value.div(deposit), ticksIn(horizon)), 2);
}

/** The later APY, to two decimals, at which one outcome ties with another. Nothing if no rate from 0 to 50% does. */
export function laterApyToTie(
  { offer, run }: Outcome,
  rival: Outcome,
  comparison: Comparison,
): Decimal | undefined {
  const timeLeft = ticksIn(comparison.horizon) - run.ticks;
  if (timeLeft <= 0) return undefined;
  return apyToReach(
    run.flows,
    timeLeft,
    valueToMatch(rival, taxRateOf(offer, comparison), comparison),
  );
}

export function byValue(a: Outcome, b: Outcome): number {
  return b.afterTaxValue.comparedTo(a.afterTaxValue);
}
