import { toIsoDate, type IsoDate } from "./dates";
import { toCents, ZERO, type Decimal } from "./decimal";
import { TICKS_PER_DAY } from "./duration";
import type { Entry } from "./entry";
import { interestAt, openingEntry, type Schedule } from "./schedule";

/** A line of a table. Start plus additions and interest, less what was paid out, is always the end. */
export interface Row {
  month: number;
  year: number;
  /** The row's length, and the time from the opening to its end. */
  ticks: number;
  elapsed: number;
  date?: IsoDate;
  days?: number;
  start: Decimal;
  added: Decimal;
  interest: Decimal;
  paidOut: Decimal;
  end: Decimal;
}

interface Scheduled {
  terms: { deposit: Decimal };
  schedule: Schedule;
}

/** Rows are differences of rounded balances, so that they add up to the total. */
function rowsAt({ terms, schedule }: Scheduled, wanted: (entry: Entry) => boolean): Row[] {
  let before = openingEntry(terms.deposit);
  let start = terms.deposit;
  return schedule.entries
    .filter((entry) => entry === schedule.end || wanted(entry))
    .map((entry) => {
      const end = toCents(entry.value);
      const paidOut = entry.paid === before.paid ? ZERO : entry.paid.minus(before.paid);
      const added = entry.added === before.added ? ZERO : entry.added.minus(before.added);
      const ticks = entry.ticks - before.ticks;
      const row: Row = {
        month: entry.month,
        year: Math.ceil(entry.month / 12),
        ticks,
        elapsed: entry.ticks,
        ...(entry.day !== undefined && { date: toIsoDate(entry.day), days: ticks / TICKS_PER_DAY }),
        start,
        added,
        interest:
          paidOut === added ? end.minus(start) : end.minus(start).minus(added).plus(paidOut),
        paidOut,
        end,
      };
      before = entry;
      start = end;
      return row;
    });
}

/** A row for each year of the term. The last may be short. */
export function yearRows(result: Scheduled): Row[] {
  return rowsAt(result, (entry) => entry.anniversary && entry.month % 12 === 0);
}

/** A row for each month, or for each credit or payout where the terms set those. */
export function periodRows(result: Scheduled): Row[] {
  return rowsAt(result, (entry) => entry.posted);
}

export function payoutRows(result: Scheduled): Row[] {
  return rowsAt(result, (entry) => entry.paysOut);
}

export interface CalendarYear {
  year: number;
  interest: Decimal;
}

/** Interest by the calendar year in which it is credited or paid. Empty without an opening date. */
export function calendarYears(result: Scheduled, rows = periodRows(result)): CalendarYear[] {
  const totals = new Map<number, Decimal>();
  for (const { date, interest } of rows) {
    if (!date) continue;
    const year = Number(date.slice(0, 4));
    totals.set(year, interest.plus(totals.get(year) ?? ZERO));
  }
  return [...totals].map(([year, interest]) => ({ year, interest }));
}

export interface GrowthPoint {
  entry: Entry;
  /** All interest so far, kept or paid out. */
  interest: Decimal;
  total: Decimal;
}

/** The deposit and its interest through time, from the opening. With a payout, at each payment. */
export function growthPoints({ terms: { deposit }, schedule }: Scheduled): GrowthPoint[] {
  const entries = schedule.entries.filter((entry) =>
    schedule.end.paysOut ? entry.paysOut : entry.anniversary || entry === schedule.end,
  );
  return [openingEntry(deposit), ...entries].map((entry) => {
    const interest = interestAt(entry, deposit);
    return { entry, interest, total: deposit.plus(entry.added).plus(interest) };
  });
}
