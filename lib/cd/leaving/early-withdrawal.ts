import { Decimal } from "../decimal";
import { explainCharge, type Charge } from "./charged";
import { courseOf, type Course } from "./course";
import { exitAt, type Exit } from "./exit";
import type { Leaving } from "./leaving";
import { chargeOn, footings, priceOf, ruleIn, type Footing } from "./penalty";
import { weighSwitch, type Switching } from "./switching";

export interface LeavingResult extends Exit, Switching {
  leaving: Leaving;
  course: Course;
  charge?: Charge;
  /** A percent of the money that takes more than all the interest on it, as one of the interest would not. */
  exceedsInterest: boolean;
}

/** Without the CD's history its whole interest is unknown, and only a large percent is suspect. */
const SUSPECT_PERCENT = 10;

function exceedsInterest({ rule, standing }: Leaving, { rate, bases }: Footing): boolean {
  if (rule?.penalty.unit !== "percent" || rule.base !== "deposit" || rule.namesDeposit)
    return false;
  if (standing.knows === "balance" && rule.penalty.percent.lt(SUSPECT_PERCENT)) return false;
  return chargeOn(bases[rule.base], rate, rule.penalty).gt(bases.interest);
}

/** What leaving a CD early costs, and whether moving the money makes it up. */
export function weighLeaving(leaving: Leaving): LeavingResult {
  const course = courseOf(leaving.standing);
  const entry = course.entryAt(course.after);
  const footing = footings(leaving, course)(entry);
  const charged = leaving.charged && Decimal.min(leaving.charged, footing.taken);
  const priced =
    !leaving.rule && charged ? { penalty: charged } : priceOf(ruleIn(leaving), footing);
  const exit = exitAt(leaving, course, entry, footing, priced, charged);
  return {
    ...exit,
    ...weighSwitch(leaving, course, exit),
    leaving,
    course,
    charge: leaving.charged && explainCharge(leaving.charged, leaving, course, footing),
    exceedsInterest: exceedsInterest(leaving, footing),
  };
}

/** Whether rounding has left the gain a cent from the gap between the two balances. */
export function gainIsACentOff({ move }: LeavingResult): boolean {
  return move !== undefined && !move.keptValue.plus(move.gain).eq(move.value);
}
