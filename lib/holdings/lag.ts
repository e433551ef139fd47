import { endDate, monthOf, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { months } from "../cd/duration";
import { daysOnLess } from "../cd/portfolio/growth";
import {
  creditsAreKnown,
  hasGrown,
  hasSize,
  isTakenForMonthly,
  isZeroCoupon,
  lastPeriodEnd,
  laterStart,
  mayBeBareDeposit,
  monthsToCredit,
  payoutOf,
} from "./crediting";
import { lacksEarlierInterest } from "./held";
import type { Holding } from "./holding";
import { lastMoveOf } from "./last-move";
import { sumsOf, totalOf } from "./sums";

// Accrued interest counts toward the insurance limit, and a CD may have more than the list knows of.

export interface Lag {
  cause:
    | "undated" // Its amount came with no day.
    | "unposted" // Its day is not known to be one on which interest is added.
    | "withheld" // Its bank may add none before maturity.
    | "payout" // A broker's file did not say when it pays.
    | "issued"; // A broker's CD pays at maturity, and its face value has no day of issue.
  /** The most days' interest that it may lack. */
  days: number;
}

/** Some CDs send a statement only once a year, or add interest no more often. */
const YEAR = 365;
const LONGEST_MONTH = 31;

/** Few banks' CDs run longer than the first, and hardly any than the second. */
const [USUAL_LONGEST, LONGEST] = [months(-60), months(-120)];

function daysFrom(first: IsoDate, last: IsoDate): number {
  return toDayNumber(last) - toDayNumber(first);
}

function mostDaysHeld({ opened, matures }: Holding, asOf: IsoDate): number {
  if (opened) return daysFrom(opened, asOf);
  const term = endDate(matures, USUAL_LONGEST) > asOf ? LONGEST : USUAL_LONGEST;
  return Math.max(YEAR, daysFrom(endDate(matures, term), asOf));
}

function ofUnposted(holding: Holding, asOf: IsoDate): number {
  const { opened, matures } = holding;
  // A balance that the opening deposit explains lacks no more than a month.
  if (isTakenForMonthly(holding))
    return hasGrown(holding) && !lacksEarlierInterest(holding) ? LONGEST_MONTH : YEAR;
  const every = monthsToCredit(holding);
  if (creditsAreKnown(holding)) return 0;
  if (every === Infinity) return YEAR;
  const own = opened ?? matures;
  const monthsApart = monthOf(toDayNumber(own)) - monthOf(toDayNumber(asOf));
  const isCreditDay = own.slice(8) === asOf.slice(8) && monthsApart % every === 0;
  return isCreditDay ? 0 : every * LONGEST_MONTH;
}

/** An amount that may be the opening deposit, as one typed with no date at all may be, can lack all its interest. */
function ofBalance(holding: Holding, asOf: IsoDate): number {
  const { asOfGuessed, opened, imported, earned } = holding;
  const held = mostDaysHeld(holding, asOf);
  const hasNoDate = asOfGuessed && !(opened ?? imported ?? earned);
  const isNeverPosted = monthsToCredit(holding) === Infinity;
  if (hasNoDate || (isNeverPosted && mayBeBareDeposit(holding))) return held;
  return Math.min(held, asOfGuessed ? YEAR : ofUnposted(holding, asOf));
}

/** One that runs a year or less often pays only at maturity, and so has not paid half a year before it. */
function ofPayout(holding: Holding, today: IsoDate): number {
  const { brokered, payout, opened, matures } = holding;
  const halfway = endDate(matures, months(-6));
  const isGuessed = brokered && !payout && !opened && !isZeroCoupon(holding);
  return isGuessed && halfway <= today && today < matures ? daysFrom(halfway, matures) : 0;
}

/** The days, up to a year's, whose interest is taken to have left in payments twice a year. */
function takenForPaid(holding: Holding, today: IsoDate): number {
  if (today >= holding.matures) return 0;
  return Math.min(YEAR, mostDaysHeld(holding, lastPeriodEnd(holding, "maturity", 6, today)));
}

/** Money that has been taken out earned interest too. */
function largestHeld(holding: Holding, asOf: IsoDate): Decimal {
  const taken = sumsOf({ withdrawn: holding.withdrawn }).filter(({ day }) => day <= asOf);
  return Decimal.max(
    totalOf(taken).abs().plus(holding.deposit),
    lastMoveOf(holding)?.from.deposit ?? 0,
  );
}

/** It grows from the day on which it was listed, for want of its day of issue. */
function isFaceValue(holding: Holding): boolean {
  return Boolean(holding.brokered && laterStart(holding) && !holding.earned);
}

function lag(cause: Lag["cause"], days: number): Lag | undefined {
  return days > 0 ? { cause, days } : undefined;
}

function onBalance(days: number, holding: Holding, asOf: IsoDate): number {
  return daysOnLess(days, largestHeld(holding, asOf), new Decimal(holding.deposit));
}

export function lagOf(holding: Holding, today: IsoDate): Lag | undefined {
  const { asOf, asOfGuessed } = holding;
  if (hasSize(holding)) return lag("payout", ofPayout(holding, today));
  if (!asOf) return undefined;
  const days = onBalance(ofBalance(holding, asOf), holding, asOf);
  if (isFaceValue(holding)) return lag("issued", days);
  return lag(asOfGuessed ? "undated" : "unposted", days);
}

/** What is rare, too: a broker's CD that pays once a year or less often, or a bank that adds no interest for years. */
export function utmostLagOf(holding: Holding, today: IsoDate): Lag | undefined {
  const usual = lagOf(holding, today);
  const { brokered, payout, asOf = today } = holding;
  if (brokered && !payout && payoutOf(holding) !== "maturity" && !isZeroCoupon(holding))
    return lag("payout", takenForPaid(holding, today));
  if (isFaceValue(holding)) return lag("issued", mostDaysHeld(holding, asOf));
  if (!mayBeBareDeposit(holding)) return usual;
  const days = onBalance(mostDaysHeld(holding, laterStart(holding) ?? asOf), holding, asOf);
  const isWorthAsking = days > (usual?.days ?? 0) || monthsToCredit(holding) === Infinity;
  return isWorthAsking ? lag("withheld", Math.max(days, usual?.days ?? 0)) : usual;
}
