import { compoundsEveryDay, monthsIn } from "../cd/calendar-method";
import { endDate, toDayNumber, toIsoDate, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days, months } from "../cd/duration";
import { periodEnds } from "../cd/period-ends";
import type { Sum } from "../cd/portfolio/moved";
import type { Payout, Periods } from "../cd/terms";
import type { HoldingDraft } from "./holding";
import { sumsOf } from "./sums";

// When a holding pays or is credited, and so what its amount means.

/** What a broker's CD most often does, which its position file does not say. */
export function usualPayout({ opened, matures }: HoldingDraft): Payout | "maturity" {
  return opened && matures <= endDate(opened, months(12)) ? "maturity" : "semiannually";
}

export function payoutOf(holding: HoldingDraft): Payout | "maturity" {
  return holding.payout ?? (holding.brokered ? usualPayout(holding) : "maturity");
}

/** The saver has said whether it pays out and, of a bank's CD, how it compounds. */
export function earnsAsSaid({ payout, compounding, brokered }: HoldingDraft): boolean {
  return Boolean(payout && (compounding ?? brokered));
}

/** The months from one credit of a CD that keeps its interest to the next. */
export function monthsToCredit({
  compounding = "daily",
  credited = "monthly",
}: HoldingDraft): number {
  return monthsIn(compoundsEveryDay(compounding) ? credited : compounding);
}

/** Nothing says how often it is credited. Most banks do so monthly, but some only once a year. */
export function isTakenForMonthly(holding: HoldingDraft): boolean {
  return monthsToCredit(holding) === 1 && !holding.credited && holding.periods !== "calendar";
}

/** Interest alone has led to its balance from an earlier figure. */
export function hasGrown({ earned, movedOn }: HoldingDraft): boolean {
  return earned !== undefined && !movedOn;
}

/** Its balance was seen, or said, to be more than the opening deposit. */
export function holdsInterest(holding: HoldingDraft): boolean {
  return hasGrown(holding) || holding.withInterest !== undefined;
}

/** Its credits are by the calendar, or were said to be so many months apart, from a known day. */
export function creditsAreKnown(holding: HoldingDraft): boolean {
  const { opened, periods, credited } = holding;
  const isCounted = Boolean(opened) || periods === "maturity";
  const isSaid = credited !== undefined || monthsToCredit(holding) > 1;
  return periods === "calendar" || (isSaid && isCounted);
}

/** The last, up to this day, of periods that are `every` months long; or else the opening. With none, it looks back over a year. */
export function lastPeriodEnd(
  { opened, matures }: HoldingDraft,
  periods: Periods,
  every: number,
  day: IsoDate,
): IsoDate {
  const start = toDayNumber(opened ?? endDate(day, months(-13)));
  const last = toDayNumber(day);
  const end = periodEnds(periods, start, toDayNumber(matures)).findLast(
    (each) => each.day <= last && each.count % every === 0,
  );
  return toIsoDate(end?.day ?? start);
}

/** The first day whose interest a balance lacks. A bank's balance is that of the last credit, where that day is known. A calendar period includes its last day. */
export function earnsFrom(holding: HoldingDraft, day: IsoDate): IsoDate {
  const { opened, matures, periods = "anniversary" } = holding;
  const every = monthsToCredit(holding);
  if (day >= matures || !creditsAreKnown(holding)) return day;
  // Nothing is posted before maturity, though some banks show what has accrued.
  if (holding.credited === "maturity" && opened && !holdsInterest(holding)) return opened;
  if (every === Infinity) return day;
  const next = periods === "calendar" ? endDate(day, days(1)) : day;
  return lastPeriodEnd(holding, periods, every, next);
}

/** The day from which a CD that keeps its interest grows, if its figure is a balance of a day after the opening. */
export function laterStart(holding: HoldingDraft): IsoDate | undefined {
  const { asOf, opened = "", brokered, earned } = holding;
  // A face value holds no interest.
  if (brokered && opened && !earned) return undefined;
  return payoutOf(holding) === "maturity" && asOf && asOf > opened
    ? earnsFrom(holding, asOf)
    : undefined;
}

/** Its figure is taken for a balance with interest, though nothing rules out a bank that adds none before maturity. */
export function mayBeBareDeposit(holding: HoldingDraft): boolean {
  const { opened, brokered, credited = "maturity", periods } = holding;
  const start = laterStart(holding);
  if (!start || start === opened || brokered || holdsInterest(holding)) return false;
  return (
    monthsToCredit(holding) === Infinity || (credited === "maturity" && periods !== "calendar")
  );
}

/** Its figure has a later day, but is taken for the opening deposit, since its bank adds nothing before maturity. */
export function isTakenForBareDeposit(holding: HoldingDraft): boolean {
  return holding.credited === "maturity" && laterStart(holding) === (holding.opened ?? "");
}

/** Whether its figure is an amount that changes only when some is bought or sold, and not a balance. */
export function hasSize(holding: HoldingDraft): boolean {
  return payoutOf(holding) !== "maturity" || Boolean(holding.brokered && !laterStart(holding));
}

export function isUntaxed({ ownership, untaxed }: HoldingDraft): boolean {
  return ownership === "retirement" || untaxed !== undefined;
}

/** It earns the gap between its cost and its face value, and the list has no cost. */
export function isZeroCoupon({ brokered, percent }: HoldingDraft): boolean {
  return brokered !== undefined && new Decimal(percent).isZero();
}

/** Those that its deposit lacks. */
export function laterSums(holding: HoldingDraft): Sum[] {
  const known = laterStart(holding) ? (holding.asOf ?? "") : "";
  return hasSize(holding) ? [] : sumsOf(holding).filter(({ day }) => day > known);
}
