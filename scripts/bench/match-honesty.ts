import type { Confidence } from "../../lib/cd/confidence";
import { matchPayment, type Question } from "../../lib/cd/match/match";
import { checkStatement } from "../../lib/cd/statement/check";
import { puzzles, type Puzzle } from "./hidden-methods";
import { statements } from "./hidden-statements";
import type { Finding } from "./report";

const PUZZLES = 600;

function rate(
  measure: string,
  grades: Confidence[],
  target?: { least: number } | { under: number },
): Finding {
  const share = (100 * grades.filter((grade) => grade === "explained").length) / grades.length;
  const unexplained =
    (100 * grades.filter((grade) => grade === "unexplained").length) / grades.length;
  return {
    measure: `${measure} (${grades.length})`,
    measured: `${share.toFixed(1)}% explained, ${unexplained.toFixed(1)}% unexplained`,
    target: target && ("least" in target ? `${target.least}% or more` : `under ${target.under}%`),
    met: target && ("least" in target ? share >= target.least : share < target.under),
  };
}

/** How often a real figure is graded "explained", and how often a made-up one is. */
export function measureMatchHonesty(): Finding[] {
  const large = (dateKnown: boolean): Puzzle[] =>
    puzzles(PUZZLES, dateKnown).filter(({ hidden }) => hidden.terms.deposit.gte(10_000));
  const grade = (questions: Question[]): Confidence[] =>
    questions.map((question) => matchPayment(question).confidence);
  const [dated, undated] = [large(true), large(false).slice(0, PUZZLES / 4)];
  const real = (ordinary: boolean): Question[] =>
    dated.filter((each) => each.ordinary === ordinary).map(({ hidden }) => hidden);
  const three = statements(PUZZLES, 3);
  const one = statements(PUZZLES / 2, 1);
  return [
    rate(
      "Statement, three real lines",
      three.map((each) => checkStatement(each.real).verdict),
      { least: 98 },
    ),
    rate(
      "Statement, three made-up lines",
      three.map((each) => checkStatement(each.madeUp).verdict),
      { under: 0.5 },
    ),
    rate(
      "Statement, one real line",
      one.map((each) => checkStatement(each.real).verdict),
    ),
    rate(
      "Statement, one made-up line",
      one.map((each) => checkStatement(each.madeUp).verdict),
    ),
    rate("Whole term, an ordinary method", grade(real(true)), { least: 85 }),
    rate("Whole term, an unusual method", grade(real(false))),
    rate("Whole term, made up", grade(dated.map(({ madeUp }) => madeUp)), { under: 2 }),
    rate("Whole term with no date, real", grade(undated.map(({ hidden }) => hidden))),
    rate("Whole term with no date, made up", grade(undated.map(({ madeUp }) => madeUp))),
  ];
}
