import { calculate, type Result } from "../calculate";
import { elapsedTicks } from "../dates";
import { CENT, Decimal } from "../decimal";
import { months } from "../duration";
import { buildSchedule, totalInterest } from "../schedule";
import { finish, type Search } from "../search";
import { LIMITS, type Terms } from "../terms";

export type Unknown = "deposit" | "rate" | "apy" | "term";

export interface Goal {
  target: Decimal;
  solve: Unknown;
  /** Interest stays in. Whatever stands in the place of the unknown is ignored. */
  terms: Terms;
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

function rangeFor({ target, solve, terms }: Goal): Range {
  if (solve === "deposit") {
    // Rounding at each credit moves the answer by at most half a cent a month.
    const estimate = target.div(buildSchedule(terms).growth()).div(CENT).floor().toNumber();
    const within = (cents: number): number => Math.min(Math.max(cents, 1), LIMITS.deposit * 100);
    return {
      lowest: within(estimate - LIMITS.months),
      highest: within(estimate + LIMITS.months),
      termsAt: (cents) => ({ ...terms, deposit: CENT.times(cents) }),
    };
  }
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

/** Bisects with the real engine, so the answer reaches the target and one step less does not. */
export function* searchGoal(goal: Goal): Search<GoalResult> {
  const { target, solve } = goal;
  const range = rangeFor(goal);
  let { lowest, highest } = range;
  while (lowest < highest) {
    yield;
    const middle = Math.floor((lowest + highest) / 2);
    const terms = range.termsAt(middle);
    if (terms.deposit.plus(totalInterest(terms)).gte(target)) highest = middle;
    else lowest = middle + 1;
  }
  const result = calculate(range.termsAt(lowest));
  const margin = result.finalBalance.minus(target);
  const alreadyMet = solve !== "deposit" && goal.terms.deposit.gte(target);
  return {
    goal,
    result,
    margin,
    status: alreadyMet ? "alreadyMet" : margin.lt(0) ? "outOfReach" : "solved",
  };
}

export function reachGoal(goal: Goal): GoalResult {
  return finish(searchGoal(goal));
}
