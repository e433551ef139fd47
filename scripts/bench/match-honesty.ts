import { matchPayment, type MatchResult } from "../../lib/cd/match/match";
import { puzzles } from "./hidden-methods";
import type { Finding } from "./report";

const PUZZLES = 500;

function share(results: MatchResult[], test: (result: MatchResult) => boolean): string {
  return `${((100 * results.filter(test).length) / results.length).toFixed(1)}%`;
}

/** How often a real method is found again, and how often a made-up figure is "explained". */
export function measureMatchHonesty(): Finding[] {
  const isExact = ({ verdict }: MatchResult): boolean => verdict === "exact";
  return [true, false].flatMap((dateKnown) => {
    const all = puzzles(PUZZLES, dateKnown);
    const hidden = all.map((puzzle) => matchPayment(puzzle.hidden));
    const madeUp = all.map((puzzle) => matchPayment(puzzle.madeUp));
    return Object.entries({
      "real figure, exact match": share(hidden, isExact),
      "real figure, exact or near": share(hidden, ({ verdict }) => verdict !== "none"),
      "made-up figure, exact match": share(madeUp, isExact),
      "made-up figure, exact with no warning": share(
        madeUp,
        (result) => isExact(result) && !result.mayBeChance,
      ),
    }).map(([what, measured]) => ({
      measure: `Date ${dateKnown ? "given" : "not given"}: ${what}`,
      measured,
    }));
  });
}
