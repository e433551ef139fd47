import { calculate, type Result } from "../calculate";
import { elapsedTicks } from "../dates";
import { CENT, Decimal, toCents, ZERO } from "../decimal";
import { months } from "../duration";
import { buildSchedule, totalInterest } from "../schedule";
import { finish, type Search } from "../search";
import { LIMITS, type Terms } from "../terms";

export type Unknown = "deposit" | "rate" | "apy" | "term" | "addition";

export interface Goal {
  target: Decimal;
  solve: Unknown;
  /** Interest stays in. Whatever stands in the place of the unknown is ignored. */
  terms: Terms;
  /** With `addition`: there is no deposit, and the first payment, at the opening, is one like the rest. */
  fromNothing?: boolean;
}

export interface GoalResult {
  goal: Goal;
  status: "solved" | "alreadyMet" | "outOfReach";
  /** The smallest answer that reaches the target; when out of reach, the most that can be tried. */
  result: Result;
  /** The final balance less the target. */
  margin: Decimal;
}

/** The unknown, as a whole number of its smallest steps. */
interface Range {
  lowest: number;
  highest: number;
  termsAt: (steps: number) => Terms;
}

const PERCENT_STEPS = 1000;

function finalBalanceOf(terms: Terms): Decimal {
  return terms.addition
    ? toCents(buildSchedule(terms).end.value)
    : terms.deposit.plus(totalInterest(terms));
}

/** The balance is linear in an amount, so two schedules place it to within the rounding of each credit. */
function amountRange(target: Decimal, least: number, termsWith: (amount: Decimal) => Terms): Range {
  const valueWith = (amount: Decimal): Decimal =>
    buildSchedule({ ...termsWith(amount), rounding: "end" }).end.value;
  const without = valueWith(ZERO);
  const perCent = valueWith(CENT).minus(without);
  const estimate = perCent.isZero()
    ? Infinity
    : target.minus(without).div(perCent).floor().toNumber();
  const within = (cents: number): number => Math.min(Math.max(cents, least), LIMITS.deposit * 100);
  return {
    lowest: within(estimate - 2 * LIMITS.months),
    highest: within(estimate + 2 * LIMITS.months),
    termsAt: (cents) => termsWith(CENT.times(cents)),
  };
}

function rangeFor({ target, solve, terms, fromNothing }: Goal): Range {
  if (fromNothing)
    return amountRange(target, 1, (each) => ({
      ...terms,
      deposit: each,
      addition: each,
      lastAddition: "before",
    }));
  if (solve === "deposit") return amountRange(target, 1, (deposit) => ({ ...terms, deposit }));
  if (solve === "addition") return amountRange(target, 1, (addition) => ({ ...terms, addition }));
  if (solve === "term") {
    const termsAt = (count: number): Terms => {
      const end = elapsedTicks(months(count), terms.opened);
      const steps = terms.steps.filter((step) => elapsedTicks(step.after, terms.opened) < end);
      return { ...terms, term: months(count), steps };
    };
    return { lowest: 1, highest: LIMITS.months, termsAt };
  }
  return {
    lowest: 0,
    highest: LIMITS.percent * PERCENT_STEPS,
    termsAt: (steps) => ({ ...terms, kind: solve, percent: new Decimal(steps).div(PERCENT_STEPS) }),
  };
}

/** Whether the target is reached with none of the unknown at all. */
function isMetWithout({ target, solve, terms, fromNothing }: Goal): boolean {
  if (fromNothing) return false;
  if (solve === "addition") return finalBalanceOf({ ...terms, addition: undefined }).gte(target);
  if (solve === "deposit")
    return terms.addition !== undefined && finalBalanceOf({ ...terms, deposit: ZERO }).gte(target);
  return terms.deposit.gte(target);
}

/** Bisects with the real engine, so the answer reaches the target and one step less does not. */
export function* searchGoal(goal: Goal): Search<GoalResult> {
  const { target } = goal;
  const range = rangeFor(goal);
  let { lowest, highest } = range;
  while (lowest < highest) {
    yield;
    const middle = Math.floor((lowest + highest) / 2);
    const terms = range.termsAt(middle);
    if (finalBalanceOf(terms).gte(target)) highest = middle;
    else lowest = middle + 1;
  }
  const met = isMetWithout(goal);
  const result = calculate(
    met && goal.solve === "addition"
      ? { ...goal.terms, addition: undefined }
      : range.termsAt(lowest),
  );
  const margin = result.finalBalance.minus(target);
  return {
    goal,
    result,
    margin,
    status: met ? "alreadyMet" : margin.lt(0) ? "outOfReach" : "solved",
  };
}

export function reachGoal(goal: Goal): GoalResult {
  return finish(searchGoal(goal));
}
