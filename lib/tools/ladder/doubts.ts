import { months, ticksIn } from "../../cd/duration";
import type { Rung } from "../../cd/planning/ladder";
import { duration, percent } from "../../format";

/** Hardly any CD runs longer. */
const LONGEST_USUAL = months(120);

/** A rung that pays this many times less than every other has likely lost its first digit. */
const FAR_BELOW = 5;

/** One slip in a table of rungs is easy to miss, and the total does not show it. */
export function rungDoubts(rungs: readonly Pick<Rung, "term" | "apy">[]): string[] {
  return rungs.flatMap(({ term, apy }, index) => {
    const others = rungs.toSpliced(index, 1);
    const doubt = (typed: string, why: string): string =>
      `This uses ${typed} for rung ${index + 1}, as typed, which is ${why}.`;
    if (ticksIn(term) > ticksIn(LONGEST_USUAL)) return doubt(duration(term), "longer than CDs run");
    const isLow = others.length > 0 && others.every((other) => apy.times(FAR_BELOW).lt(other.apy));
    return isLow ? doubt(percent(apy), "far below the others") : [];
  });
}
