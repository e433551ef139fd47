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
  mayBeBareDeposit,
  monthsToCredit,
} from "./crediting";
import { lacksEarlierInterest } from "./held";
import type { Holding } from "./holding";
import { lastMoveOf } from "./last-move";
import { sumsOf, totalOf } from "./sums";

// Accrued interest counts toward the insurance limit, and a CD may have more than the list knows of.

export interface Lag {
  /** Its amount came with no day, its day is not known to be one on which interest is added, its bank may add none before maturity, or a broker's file did not say when it pays. */
  cause: "undated" | "unposted" | "withheld" | "payout";
  /** The most days' interest that it may lack. */
  days: number;
}

/** Some CDs send a statement only once a year, or add interest no more often. */
const YEAR = 365;
const LONGEST_MONTH = 31;

/** Few banks' CDs run longer. */
const USUAL_LONGEST = months(-60);

function daysFrom(first: IsoDate, last: IsoDate): number {
  return toDayNumber(last) - toDayNumber(first);
}

function mostDaysHeld({ opened, matures }: Holding, asOf: IsoDate): number {
  if (opened) return daysFrom(opened, asOf);
  return Math.max(YEAR, daysFrom(endDate(matures, USUAL_LONGEST), asOf));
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
  if (hasNoDate || mayBeBareDeposit(holding)) return held;
  return Math.min(held, asOfGuessed ? YEAR : ofUnposted(holding, asOf));
}

/** One that runs a year or less often pays only at maturity, and so has not paid half a year before it. */
function ofPayout(holding: Holding, today: IsoDate): number {
  const { brokered, payout, opened, matures } = holding;
  const halfway = endDate(matures, months(-6));
  const isGuessed = brokered && !payout && !opened && !isZeroCoupon(holding);
  return isGuessed && halfway <= today && today < matures ? daysFrom(halfway, matures) : 0;
}

/** Money that has been taken out earned interest too. */
function largestHeld(holding: Holding, asOf: IsoDate): Decimal {
  const taken = sumsOf({ withdrawn: holding.withdrawn }).filter(({ day }) => day <= asOf);
  return Decimal.max(
    totalOf(taken).abs().plus(holding.deposit),
    lastMoveOf(holding)?.from.deposit ?? 0,
  );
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
  return lag(asOfGuessed ? "undated" : "unposted", days);
}

/** A few banks add no interest for years. That is ruled out once the saver says otherwise, or a balance grows. */
export function utmostLagOf(holding: Holding, today: IsoDate): Lag | undefined {
  const { asOf, brokered } = holding;
  const isRuledOut = !isTakenForMonthly(holding) || hasGrown(holding);
  const usual = lagOf(holding, today);
  if (!usual || !asOf || brokered || isRuledOut) return usual;
  const days = onBalance(mostDaysHeld(holding, asOf), holding, asOf);
  return days > usual.days ? { cause: "withheld", days } : usual;
}
