import { apyOf } from "../calculate";
import { endDate, toDayNumber, yearOf, type IsoDate } from "../dates";
import { Decimal, toCents, ZERO } from "../decimal";
import { days } from "../duration";
import { periodRows, type CalendarYear, type Row } from "../rows";
import { buildSchedule, interestAt, type Schedule } from "../schedule";
import { taxYears } from "../tax/years";
import type { Terms } from "../terms";
import { apyOfFlows, flowsAfter } from "../yields";
import { accruedOn, creditedBy, pastOf, type Size } from "./past";

export const OWNERSHIPS = ["single", "joint", "retirement", "trust"] as const;
export type Ownership = (typeof OWNERSHIPS)[number];

/** A CD that someone holds. */
export interface Held {
  terms: Terms & { opened: IsoDate };
  /** Alike for all the names of one bank. */
  insurer: string;
  ownership: Ownership;
  owners: readonly string[];
  beneficiaries: number;
  graceDays: number;
  brokered: boolean;
  /** It is in an IRA, or in another account whose interest is not income. */
  untaxed: boolean;
  /** The day on which the money left it. If that is before maturity, it was sold or called. */
  closed?: IsoDate;
  /** The day on which it had `terms.deposit`. A month's closing balance earns only from the next. */
  balanceOn?: IsoDate;
  /** What it paid up to this day went to another owner, or is in `earlier`. */
  since?: IsoDate;
  /** What the amount was before it became `terms.deposit`, oldest first. */
  sizes: readonly Size[];
  /** Taxable interest from before `terms.opened`. */
  earlier: CalendarYear[];
}

/** One CD as it stands on a day. */
export interface Position<Cd extends Held = Held> {
  cd: Cd;
  schedule: Schedule;
  matures: IsoDate;
  /** The last day of the grace period that is safe at any bank. */
  graceEnds: IsoDate;
  matured: boolean;
  /** What is paid at maturity, with the last interest. */
  finalAmount: Decimal;
  /** With accrued interest. Nothing before it opens. */
  value: Decimal;
  apy: Decimal;
  /** Those that are the saver's, each on the amount that was held then. */
  credits: Row[];
  taxYears: CalendarYear[];
}

/** The shorter of the usual 7 to 10, so that a reminder is never late. */
export const USUAL_GRACE_DAYS = 7;

/** Some banks count the maturity date as the first day of grace. */
export function lastSafeDay(matures: IsoDate, graceDays: number): IsoDate {
  return endDate(matures, days(Math.max(0, graceDays - 1)));
}

/** One row for each year, in order. */
export function byYear(parts: readonly CalendarYear[]): CalendarYear[] {
  const totals = new Map<number, Decimal>();
  for (const { year, interest } of parts) totals.set(year, interest.plus(totals.get(year) ?? 0));
  return [...totals]
    .map(([year, interest]) => ({ year, interest }))
    .sort((a, b) => a.year - b.year);
}

/** Where the two credit on different days, a year may come out below zero. That is taken from the year before, or else the next, so the total holds. */
export function less(
  whole: readonly CalendarYear[],
  part: readonly CalendarYear[],
): CalendarYear[] {
  const taken = part.map(({ year, interest }) => ({ year, interest: interest.neg() }));
  const left: CalendarYear[] = [];
  let carried = ZERO;
  for (const { year, interest } of byYear([...whole, ...taken]).reverse()) {
    const net = interest.plus(carried);
    if (net.gt(0)) left.unshift({ year, interest: net });
    carried = Decimal.min(net, 0);
  }
  const [first] = left;
  if (!first || carried.isZero()) return left;
  return less(left, [{ year: first.year, interest: carried.neg() }]);
}

/** The taxable interest that `before` counts and `restarted`, the same CD from a later day, does not. Some may be credited, and so taxed, only in a later year. */
export function interestLeftBehind(before: Position, restarted: Position): CalendarYear[] {
  return less(before.taxYears, restarted.taxYears);
}

export function positionOf<Cd extends Held>(cd: Cd, today: IsoDate): Position<Cd> {
  const { terms } = cd;
  const schedule = buildSchedule(terms);
  const { end, entries } = schedule;
  const run = { terms, schedule, interest: interestAt(end, terms.deposit) };
  const credits = periodRows(run);
  const matures = endDate(terms.opened, terms.term);
  const matured = matures <= today;
  const finalAmount = toCents(end.value)
    .plus(end.paid)
    .minus(entries.at(-2)?.paid ?? 0);
  const held = toDayNumber(today) - toDayNumber(terms.opened);
  const unearning = today === cd.balanceOn ? terms.deposit : ZERO;
  const running = (): Decimal =>
    held < 0 ? unearning : toCents(buildSchedule(terms, days(held)).end.value);
  const { closed, sizes } = cd;
  const taxed = (): CalendarYear[] =>
    closed && closed < matures
      ? [...creditedBy(credits, closed), ...accruedOn(terms, closed)]
      : taxYears(run, credits);
  // What was waiting to be credited in a later year is paid as the CD closes.
  const lastYear = closed ? yearOf(toDayNumber(closed)) : Infinity;
  const earlier = cd.earlier.map(({ year, interest }) => ({
    year: Math.min(year, lastYear),
    interest,
  }));
  const past = pastOf(terms, sizes, cd.since);
  return {
    cd,
    schedule,
    matures,
    graceEnds: lastSafeDay(matures, cd.graceDays),
    matured,
    finalAmount,
    value: matured ? toCents(end.value) : running(),
    // A brokered CD's is the yearly return on its cost, as in every tool.
    apy:
      (cd.brokered && apyOfFlows(flowsAfter(schedule, 0, ZERO), terms.deposit)) ||
      apyOf(terms, schedule),
    credits: [...past.credits, ...credits.filter(({ date = "" }) => date > past.until)],
    taxYears: cd.untaxed
      ? []
      : byYear([...earlier, ...past.taxable, ...less(taxed(), creditedBy(credits, past.until))]),
  };
}
