import { Decimal } from "./decimal";

export interface Duration {
  count: number;
  unit: "months" | "days";
}

/** Time without a calendar is counted in ticks, so that a month and a day are both whole numbers. */
export const TICKS_PER_YEAR = 12 * 365;
export const TICKS_PER_MONTH = 365;
export const TICKS_PER_DAY = 12;
export const DAYS_A_MONTH = TICKS_PER_MONTH / TICKS_PER_DAY;

export function months(count: number): Duration {
  return { count, unit: "months" };
}

export function days(count: number): Duration {
  return { count, unit: "days" };
}

export function ticksIn({ count, unit }: Duration): number {
  return count * (unit === "months" ? TICKS_PER_MONTH : TICKS_PER_DAY);
}

export function yearsIn(ticks: number): Decimal {
  return new Decimal(ticks).div(TICKS_PER_YEAR);
}
