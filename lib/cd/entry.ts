import type { DayNumber } from "./dates";
import type { Decimal } from "./decimal";

/** A run of days that each earn `rate / divisor`. */
export interface Accrual {
  rate: Decimal;
  divisor: number;
  days: number;
}

/** The state of the CD on a monthly anniversary, at the end of a calendar period, or at the end. */
export interface Entry {
  /** The month of the term that it falls in, counting from 1. */
  month: number;
  /** Whether it ends that month. */
  anniversary: boolean;
  ticks: number;
  /** What is in the CD, unrounded: with interest that has accrued, without what was paid out. */
  value: Decimal;
  /** Everything paid out so far. */
  paid: Decimal;
  /** Everything added so far, after the deposit. */
  added: Decimal;
  /** Whether a statement would have a line here: a credit, a payout or the end. */
  posted: boolean;
  paysOut: boolean;
  /** Calendar method only: the date that it bears, and how the days since the last entry earned. */
  day?: DayNumber;
  accruals?: readonly Accrual[];
}
