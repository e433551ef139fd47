import { elapsedTicks, endDate, type IsoDate } from "../dates";
import { Decimal, toCents } from "../decimal";
import { months, type Duration } from "../duration";
import { buildSchedule } from "../schedule";
import type { Terms } from "../terms";
import { explainCharge, type Charge } from "./charged";
import { chargeOn, exitPricer, footings, type Exit } from "./exit";
import { weighSwitch, type Switching } from "./switching";
import type { Withdrawal } from "./withdrawal";

export interface WithdrawalResult extends Exit, Switching {
  withdrawal: Withdrawal;
  charge?: Charge;
  /** A percent of the money that takes more than all the interest on it, as one of the interest would not. */
  exceedsInterest: boolean;
}

/** What is in the CD on the day of leaving. */
export function balanceOnLeaving(terms: Terms, after: Duration): Decimal {
  return toCents(buildSchedule(terms, after).end.value);
}

/** Without the CD's history its whole interest is unknown, and only a large percent is suspect. */
const SUSPECT_PERCENT = 10;

export function withdrawEarly(withdrawal: Withdrawal): WithdrawalResult {
  const { terms, after, penalty, base = "deposit", charged, midway } = withdrawal;
  const whole = buildSchedule(terms);
  const exit = exitPricer(withdrawal, whole)(buildSchedule(terms, after).end);
  const footing = footings(withdrawal, whole)(exit.ticks);
  const suspect =
    penalty.unit === "percent" &&
    base !== "interest" &&
    (!midway || penalty.percent.gte(SUSPECT_PERCENT));
  return {
    ...exit,
    ...weighSwitch(withdrawal, whole, exit),
    withdrawal,
    charge: charged && explainCharge(charged, withdrawal, footing, exit.penalty),
    exceedsInterest:
      suspect && chargeOn(footing.bases[base], footing.rate, penalty).gt(footing.bases.interest),
  };
}

/** Whether rounding has left the gain a cent from the gap between the two balances. */
export function gainIsACentOff({ move }: WithdrawalResult): boolean {
  return move !== undefined && !move.keptValue.plus(move.gain).eq(move.value);
}

export interface MonthlyExit extends Exit {
  month: number;
  date?: IsoDate;
}

/** Each yield costs a fractional power, so a long term is sampled: every month up to ten years. */
const MOST_EXITS = 120;

/** What leaving comes to at each monthly anniversary before maturity. */
export function monthlyExits(withdrawal: Withdrawal, from?: number): MonthlyExit[] {
  const { terms } = withdrawal;
  const whole = buildSchedule(terms);
  const { entries, end } = whole;
  const byMonth = new Map(
    entries.filter((entry) => entry.anniversary).map((entry) => [entry.month, entry]),
  );
  const price = exitPricer(withdrawal, whole);
  const stride = Math.ceil(end.month / MOST_EXITS);
  const exits: MonthlyExit[] = [];
  for (
    let month = from ?? stride;
    elapsedTicks(months(month), terms.opened) < end.ticks;
    month += stride
  ) {
    const entry = byMonth.get(month) ?? buildSchedule(terms, months(month)).end;
    const date = terms.opened && endDate(terms.opened, months(month));
    exits.push({ month, date, ...price(entry) });
  }
  return exits;
}

/** Where leaving stops costing principal, if it ever did. */
export function firstWithoutLoss(exits: readonly MonthlyExit[]): MonthlyExit | undefined {
  const lastLoss = exits.findLastIndex(({ net }) => net.lt(0));
  return lastLoss < 0 ? undefined : exits[lastLoss + 1];
}
