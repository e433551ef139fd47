import { matchPayment, type MatchResult } from "../../lib/cd/match/match";
import { puzzles } from "./hidden-methods";

const PUZZLES = 500;

function share(results: MatchResult[], test: (result: MatchResult) => boolean): string {
  return `${((100 * results.filter(test).length) / results.length).toFixed(1)}%`;
}

/** How often a real method is found again, and how often a made-up figure is "explained". */
export function measureMatchHonesty(): Record<string, string>[] {
  return [true, false].map((dateKnown) => {
    const all = puzzles(PUZZLES, dateKnown);
    const hidden = all.map((puzzle) => matchPayment(puzzle.hidden));
    const madeUp = all.map((puzzle) => matchPayment(puzzle.madeUp));
    return {
      "opening date": dateKnown ? "given" : "not given",
      "real: exact": share(hidden, ({ verdict }) => verdict === "exact"),
      "real: exact or near": share(hidden, ({ verdict }) => verdict !== "none"),
      "made up: exact": share(madeUp, ({ verdict }) => verdict === "exact"),
      "made up: exact, no warning": share(
        madeUp,
        ({ verdict, mayBeChance }) => verdict === "exact" && !mayBeChance,
      ),
    };
  });
}
