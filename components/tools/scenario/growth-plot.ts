import type { Result } from "@/lib/cd/calculate";
import { toIsoDate } from "@/lib/cd/dates";
import { growthPoints } from "@/lib/cd/rows";
import { elapsed, money, shortDate } from "@/lib/format";
import type { Plot } from "../../chart/plot";
import { timeTicks } from "../../chart/time-ticks";

/** More points than this are closer together than a finger or an arrow key can use. */
const MOST_POINTS = 120;

/** The interest alone. Stacked on the principal, that of a short CD would be a hairline. */
export function growthPlot(result: Result): Plot {
  const { deposit, payout, opened } = result.terms;
  const all = growthPoints(result);
  const stride = Math.ceil((all.length - 1) / MOST_POINTS);
  const points = all
    .filter((_, index) => index % stride === 0 || index === all.length - 1)
    .map(({ entry: { ticks, day, added }, interest, total }) => ({
      x: ticks,
      y: interest.toNumber(),
      describe: () => ({
        when:
          ticks === 0
            ? "At the start"
            : day === undefined
              ? `After ${elapsed(ticks)}`
              : shortDate(toIsoDate(day)),
        figures: {
          Principal: money(deposit.plus(added)),
          [payout ? "Paid out" : "Interest"]: money(interest),
          [payout ? "Together" : "Balance"]: money(total),
        },
      }),
    }));
  return {
    title: payout ? "Interest paid out so far" : "Interest earned so far",
    points,
    across: timeTicks(result.schedule.end.ticks, opened),
  };
}
