import type { Result } from "../calculate";
import { compoundsEveryDay } from "../calendar-method";
import { findConflicts } from "../conflicts";
import type { Decimal } from "../decimal";
import { totalInterest } from "../schedule";
import { COMPOUNDINGS, LIMITS, type Terms } from "../terms";

export interface Alternative {
  terms: Terms;
  interest: Decimal;
  /** More (or, if negative, less) than the CD it is compared with. */
  difference: Decimal;
}

const POINTS_AWAY = ["-1", "-0.5", "-0.25", "0", "0.25", "0.5", "1"];

function weigh(result: Result, options: Terms[]): Alternative[] {
  const inRange = ({ percent }: { percent: Decimal }): boolean =>
    percent.gte(0) && percent.lte(LIMITS.percent);
  return options
    .filter((terms) => [terms, ...terms.steps].every(inRange) && findConflicts(terms).length === 0)
    .map((terms) => {
      const interest = totalInterest(terms);
      return { terms, interest, difference: interest.minus(result.interest) };
    });
}

/** The same CD at up to a point more or less. Any later rates move by as much. */
export function nearbyRates(result: Result): Alternative[] {
  const { terms } = result;
  const moved = POINTS_AWAY.map((points) => ({
    ...terms,
    percent: terms.percent.plus(points),
    steps: terms.steps.map((step) => ({ ...step, percent: step.percent.plus(points) })),
  }));
  return weigh(result, moved);
}

export function otherCompoundings(result: Result): Alternative[] {
  return weigh(
    result,
    COMPOUNDINGS.map((compounding) => ({
      ...result.terms,
      compounding,
      credited: compoundsEveryDay(compounding) ? result.terms.credited : undefined,
    })),
  );
}

/** What the same percent would earn if it were the APY, as an advertisement's is. */
export function interestAsApy(terms: Terms): Decimal | undefined {
  const asApy: Terms = { ...terms, kind: "apy" };
  return findConflicts(asApy).length === 0 ? totalInterest(asApy) : undefined;
}
