import type { IsoDate } from "./dates";
import { ZERO, type Decimal } from "./decimal";
import type { Duration } from "./duration";

export const PAYOUTS = ["monthly", "quarterly", "semiannually", "annually"] as const;
export type Payout = (typeof PAYOUTS)[number];

export const COMPOUNDINGS = ["daily", ...PAYOUTS, "continuously", "none"] as const;
export type Compounding = (typeof COMPOUNDINGS)[number];

export const PERIODS_PER_YEAR = {
  daily: 365,
  monthly: 12,
  quarterly: 4,
  semiannually: 2,
  annually: 1,
} as const;

/** What a year's rate is divided by to give a day's. `actual` is 366 in a leap year. */
export const BASES = ["365", "actual", "360"] as const;
export type Basis = (typeof BASES)[number];

/** Interest is rounded to the cent once at the end, or at each credit, or cut down to it at each. */
export const ROUNDINGS = ["end", "credit", "cut"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** Periods run from the opening date, are the calendar's own, or count back from maturity as a brokered CD's do. */
export type Periods = "anniversary" | "calendar" | "maturity";

/** How often interest that compounds daily is posted. */
export type Credited = Payout | "maturity";

/** `rate` is the nominal interest rate; `apy` already includes a year's compounding. */
export type PercentKind = "rate" | "apy";

export interface Step {
  after: Duration;
  percent: Decimal;
}

export interface TaxRates {
  federal: Decimal;
  state: Decimal;
}

/** What the saver and the bank agreed. Percents are written as people say them: 4.5, not 0.045. */
export interface Terms extends TaxRates {
  deposit: Decimal;
  kind: PercentKind;
  percent: Decimal;
  term: Duration;
  compounding: Compounding;
  /** Turns on the calendar method. */
  opened?: IsoDate;
  basis: Basis;
  rounding: Rounding;
  payout?: Payout;
  steps: readonly Step[];
  inflation: Decimal;
  /** "anniversary" if absent. */
  periods?: Periods;
  /** "monthly" if absent. */
  credited?: Credited;
  /** Added on each monthly anniversary. */
  addition?: Decimal;
  /** Whether an anniversary that falls on the maturity date has one too. "maturity", that it has, if absent. */
  lastAddition?: "maturity" | "before";
}

/** What goes in on a monthly anniversary. */
export function additionOn(
  { addition, lastAddition }: Terms,
  isMaturity: boolean,
): Decimal | undefined {
  return isMaturity && lastAddition === "before" ? undefined : addition;
}

export const DEFAULT_TERMS = {
  compounding: "monthly",
  basis: "365",
  rounding: "end",
  steps: [],
  federal: ZERO,
  state: ZERO,
  inflation: ZERO,
} as const satisfies Partial<Terms>;

export const LIMITS = {
  deposit: 1_000_000_000,
  percent: 50,
  percentPlaces: 6,
  months: 600,
  days: 18_250,
  steps: 12,
  firstYear: 1970,
  lastYear: 2100,
} as const;

/** Per depositor, bank and ownership category, accrued interest included (12 CFR 330.1, 330.3). */
export const INSURANCE_LIMIT = 250_000;
