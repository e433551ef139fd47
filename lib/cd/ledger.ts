import { dayOf, daysInYear, yearOf, type DayNumber } from "./dates";
import { cutToCents, Decimal, toCents, ZERO } from "./decimal";
import type { Accrual, Entry } from "./entry";
import { memoize } from "./memoize";
import type { Basis } from "./terms";

// The one loop that turns runs of days into balances. Who calls it decides where the periods end.

/** A stretch of time, what a dollar earns in each of its runs of days, and what happens at its end. */
export interface Period {
  accruals: readonly (Accrual & { gain: Decimal })[];
  credits: boolean;
  paysOut: boolean;
  /** Less than nothing, for a withdrawal. */
  addition?: Decimal;
}

/** What becomes of a fraction of a cent when interest is posted. */
export type Cents = "carried" | "rounded" | "cut";

export interface Account {
  deposit: Decimal;
  /** Whether interest earns interest before it is posted. */
  daily: boolean;
  cents: Cents;
  /** Whether what a payout leaves of a cent is kept for the next one, and not dropped. */
  paysFractions?: boolean;
}

export type Balance = Pick<Entry, "value" | "paid" | "added">;

/** Simple interest, or interest compounded each day or each instant. */
export type Accruing = "simple" | "daily" | "continuously";

export type Gains = (days: number, divisor: number) => Period["accruals"][number];

function gainOver(rate: Decimal, accruing: Accruing, days: number, divisor: number): Decimal {
  if (accruing === "daily") return rate.div(divisor).plus(1).pow(days).minus(1);
  const simple = rate.times(days).div(divisor);
  return accruing === "simple" ? simple : simple.exp().minus(1);
}

/** What a dollar earns in a run of days at one rate. A search meets the same few runs many times. */
export const gainsAt = memoize((rate: Decimal, accruing: Accruing): Gains =>
  memoize((days, divisor) => ({
    rate,
    divisor,
    days,
    gain: gainOver(rate, accruing, days, divisor),
  })),
);

/** The days from `from` through the one before `to`, cut wherever the divisor changes. */
export function runsOf(
  gains: Gains,
  basis: Basis,
  from: DayNumber,
  to: DayNumber,
): ReturnType<Gains>[] {
  if (from >= to) return [];
  if (basis !== "actual") return [gains(to - from, Number(basis))];
  const year = yearOf(from);
  const divisor = daysInYear(year);
  let next = year + 1;
  while (dayOf(next, 1, 1) < to && daysInYear(next) === divisor) next++;
  const changes = Math.min(to, dayOf(next, 1, 1));
  return [gains(changes - from, divisor), ...runsOf(gains, basis, changes, to)];
}

/** Each period, with the state after it. */
export function runLedger<Each extends Period>(
  { deposit, daily, cents, paysFractions }: Account,
  periods: readonly Each[],
): [Each, Balance][] {
  const settle = cents === "cut" ? cutToCents : toCents;
  let [principal, credited, value, paid, added] = [deposit, deposit, deposit, ZERO, ZERO];

  return periods.map((period) => {
    const { accruals, credits, paysOut, addition } = period;
    for (const { gain } of accruals) value = value.plus((daily ? value : credited).times(gain));
    if (paysOut) {
      const payment = settle(value.minus(principal));
      paid = paid.plus(payment);
      credited = principal;
      value = paysFractions ? value.minus(payment) : principal;
    } else if (credits) {
      credited = value = cents === "carried" ? value : settle(value);
    }
    if (addition)
      [principal, credited, value, added] = [
        principal.plus(addition),
        credited.plus(addition),
        value.plus(addition),
        added.plus(addition),
      ];
    return [period, { value, paid, added }];
  });
}
