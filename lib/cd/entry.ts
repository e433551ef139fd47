import type { DayNumber } from "./dates";
import type { Decimal } from "./decimal";

/** A run of days that each earn `rate / divisor`. */
export interface Accrual {
  rate: Decimal;
  divisor: number;
  days: number;
}

/** The state of the CD on one monthly anniversary, or at the end. */
export interface Entry {
  /** Counts from 1. The last month may be short. */
  month: number;
  ticks: number;
  /** What is in the CD, unrounded: with interest that has accrued, without what was paid out. */
  value: Decimal;
  /** Everything paid out so far. */
  paid: Decimal;
  /** Whether a statement would have a line here: a credit, a payout or the end. */
  posted: boolean;
  paysOut: boolean;
  /** Calendar method only: the date, and how the days since the last entry earned. */
  day?: DayNumber;
  accruals?: readonly Accrual[];
}
