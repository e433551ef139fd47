import type { IsoDate } from "../dates";
import { Decimal, round, sum, toCents, ZERO } from "../decimal";
import { apyGrowth } from "../rates";
import { INSURANCE_LIMIT, LIMITS } from "../terms";
import { apyOfFlows, apyToReach, futureValue } from "../yields";
import {
  accruedBy,
  couponPeriods,
  dateAt,
  paymentFlows,
  timeOf,
  untilCall,
  type BrokeredCd,
  type CouponPeriod,
} from "./coupons";
import { PAR, priceAt, yieldAt } from "./quotes";

export interface Trade extends BrokeredCd {
  side: "buy" | "sell";
  settles: IsoDate;
  /** A price per 100 of face value, or a yield to maturity in percent. */
  quote: { kind: "price" | "yield"; value: Decimal };
  /** The next call date. */
  callable?: IsoDate;
  commission: Decimal;
  /** What the proceeds of a sale would earn, or the bank CD that a buyer could have instead. */
  newApy?: Decimal;
}

export interface Payment {
  date: IsoDate;
  interest: Decimal;
  /** With the face value, in the last. */
  amount: Decimal;
}

/** What holding it to maturity, or to a call, comes to. */
export interface Outcome {
  payments: Payment[];
  total: Decimal;
  /** All payments less the cost. */
  gain: Decimal;
  /** As a broker shows it: three decimals, and the commission left out. */
  brokerYield: Decimal;
  /** The yearly return on the cost, which compares with a bank's. Absent if it is beyond any real one. */
  apy?: Decimal;
}

export interface Sale {
  proceeds: Decimal;
  /** The APY at which the proceeds match what holding brings. */
  breakEvenApy?: Decimal;
  /** By the maturity date, with the coupons reinvested at the new APY too. */
  gain?: Decimal;
  /** The same, against a CD that is called and then reinvested at the new APY. */
  gainIfCalled?: Decimal;
}

/** Buying it, against putting its cost into a bank's CD until the same day. */
export interface Purchase {
  /** With the coupons reinvested at the bank's APY. */
  gain: Decimal;
  /** The same, if it is called and all is then reinvested at the bank's APY. */
  gainIfCalled?: Decimal;
  /** The APY that its payments must earn, if it is called, to tie with the bank's CD. */
  breakEvenLaterApy?: Decimal;
}

export interface BrokeredResult {
  trade: Trade;
  price: Decimal;
  /** Face value times price. */
  principal: Decimal;
  /** Over the face value, or if negative under it. */
  premium: Decimal;
  accrued: Decimal;
  cost: Decimal;
  held: Outcome;
  called?: Outcome;
  yieldToWorst: Decimal;
  sale?: Sale;
  purchase?: Purchase;
  overInsuranceLimit: boolean;
}

export function priceOf(trade: Trade): Decimal {
  const { kind, value } = trade.quote;
  return kind === "price"
    ? value
    : round(priceAt(trade, couponPeriods(trade, trade.settles), value), LIMITS.percentPlaces);
}

function inTwoPlaces(apy?: Decimal): Decimal | undefined {
  return apy && round(apy, 2);
}

function outcomeOf(
  trade: Trade,
  periods: readonly CouponPeriod[],
  price: Decimal,
  cost: Decimal,
): Outcome {
  const flows = paymentFlows(trade, periods, timeOf(trade.settles), toCents);
  const payments = flows.map(({ amount }, index) => ({
    date: dateAt(periods[index]?.to ?? 0),
    interest: index === flows.length - 1 ? amount.minus(trade.face) : amount,
    amount,
  }));
  const total = sum(flows.map(({ amount }) => amount));
  return {
    payments,
    total,
    gain: total.minus(cost),
    brokerYield: round(yieldAt(trade, periods, price), 3),
    apy: inTwoPlaces(apyOfFlows(flows, cost)),
  };
}

/** How much more `cash` makes at a bank by the CD's maturity than the payments of `held` do. */
function bankGain(
  trade: Trade,
  held: readonly CouponPeriod[],
  cash: Decimal,
  apy: Decimal,
): Decimal {
  const [settles, matures] = [timeOf(trade.settles), timeOf(trade.matures)];
  const kept = futureValue(paymentFlows(trade, held, settles, toCents), apy).times(
    apyGrowth(apy, matures - (held.at(-1)?.to ?? matures)),
  );
  return toCents(cash.times(apyGrowth(apy, matures - settles)).minus(kept));
}

function saleOf(trade: Trade, periods: readonly CouponPeriod[], proceeds: Decimal): Sale {
  const { newApy, callable, settles } = trade;
  const flows = paymentFlows(trade, periods, timeOf(settles), toCents);
  return {
    proceeds,
    breakEvenApy: inTwoPlaces(apyOfFlows(flows, proceeds)),
    gain: newApy && bankGain(trade, periods, proceeds, newApy),
    gainIfCalled:
      newApy && callable
        ? bankGain(trade, untilCall(periods, callable), proceeds, newApy)
        : undefined,
  };
}

function purchaseOf(
  trade: Trade,
  periods: readonly CouponPeriod[],
  cost: Decimal,
  bankApy: Decimal,
): Purchase {
  const { callable, settles, matures } = trade;
  const gainOf = (held: readonly CouponPeriod[]): Decimal =>
    ZERO.minus(bankGain(trade, held, cost, bankApy));
  if (!callable) return { gain: gainOf(periods) };
  const called = untilCall(periods, callable);
  return {
    gain: gainOf(periods),
    gainIfCalled: gainOf(called),
    breakEvenLaterApy: apyToReach(
      paymentFlows(trade, called, timeOf(settles), toCents),
      timeOf(matures) - timeOf(callable),
      cost.times(apyGrowth(bankApy, timeOf(matures) - timeOf(settles))),
    ),
  };
}

/** A CD bought or sold at a price. */
export function priceBrokered(trade: Trade): BrokeredResult {
  const { face, commission, callable } = trade;
  const periods = couponPeriods(trade, trade.settles);
  const price = priceOf(trade);
  const principal = toCents(face.times(price).div(PAR));
  const accrued = toCents(accruedBy(trade, periods, timeOf(trade.settles)));
  const cost = principal.plus(accrued).plus(commission);
  const held = outcomeOf(trade, periods, price, cost);
  const called = callable ? outcomeOf(trade, untilCall(periods, callable), price, cost) : undefined;
  return {
    trade,
    price,
    principal,
    premium: principal.minus(face),
    accrued,
    cost,
    held,
    called,
    yieldToWorst: Decimal.min(held.brokerYield, (called ?? held).brokerYield),
    sale:
      trade.side === "sell"
        ? saleOf(trade, periods, principal.plus(accrued).minus(commission))
        : undefined,
    purchase:
      trade.side === "buy" && trade.newApy
        ? purchaseOf(trade, periods, cost, trade.newApy)
        : undefined,
    overInsuranceLimit: held.payments.at(-1)?.amount.gt(INSURANCE_LIMIT) ?? false,
  };
}
