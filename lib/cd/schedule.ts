import { calendarEntries, calendarPeriods, compoundsEveryDay } from "./calendar-method";
import { elapsedTicks } from "./dates";
import { ONE, toCents, ZERO, type Decimal } from "./decimal";
import type { Duration } from "./duration";
import type { Entry } from "./entry";
import { formulaEntries, formulaGrowth } from "./formula-method";
import { runLedger } from "./ledger";
import type { Terms } from "./terms";

/** The one account of a CD that every figure, table and chart is read from. */
export interface Schedule {
  entries: readonly Entry[];
  /** The last entry, or the opening state if no time has passed. */
  end: Entry;
  /** What a dollar becomes over the term, unrounded, if all interest stays in and nothing is added. */
  growth: () => Decimal;
}

export function openingEntry(deposit: Decimal): Entry {
  return {
    month: 0,
    anniversary: true,
    ticks: 0,
    value: deposit,
    paid: ZERO,
    added: ZERO,
    posted: true,
    paysOut: false,
  };
}

/** Runs the CD to maturity, or only `until` an earlier time. */
export function buildSchedule(terms: Terms, until: Duration = terms.term): Schedule {
  const { opened } = terms;
  const ticks = elapsedTicks(until, opened);
  const close = (entries: Entry[], growth: Schedule["growth"]): Schedule => ({
    entries,
    end: entries.at(-1) ?? openingEntry(terms.deposit),
    growth,
  });
  if (!opened) return close(formulaEntries(terms, ticks), () => formulaGrowth(terms));

  const periods = calendarPeriods(terms, opened, ticks);
  const growth = (): Decimal => {
    const leftIn = periods.map(({ accruals, credits }) => ({ accruals, credits, paysOut: false }));
    const dollar = {
      deposit: ONE,
      daily: compoundsEveryDay(terms.compounding),
      cents: "carried",
    } as const;
    return runLedger(dollar, leftIn).at(-1)?.[1].value ?? ONE;
  };
  return close(calendarEntries(terms, periods), growth);
}

/** All interest up to an entry, kept or paid out, to the cent. */
export function interestAt(entry: Entry, deposit: Decimal): Decimal {
  return toCents(entry.value).minus(deposit).minus(entry.added).plus(entry.paid);
}

/** The interest alone. Where one power gives it, the months between are skipped. */
export function totalInterest(terms: Terms): Decimal {
  const { deposit } = terms;
  if (terms.opened || terms.payout || terms.addition)
    return interestAt(buildSchedule(terms).end, deposit);
  return toCents(deposit.times(formulaGrowth(terms))).minus(deposit);
}
