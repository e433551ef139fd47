import type { Confidence } from "../confidence";
import { toDayNumber, toIsoDate, type DayNumber, type IsoDate } from "../dates";
import { sum, type Decimal } from "../decimal";
import { TICKS_PER_DAY } from "../duration";
import type { Finding } from "../finding";
import { apyBetween } from "../rates";
import { finish, type Search } from "../search";
import { CHANCE_WORTH_SAYING, chanceOf } from "./chance";
import { workerFor, type WorkCredits, type WorkedCredit } from "./credits";
import { findingIn, linesOutOfStep } from "./finding";
import { byFit, closenessOf, fitOf, type Fit } from "./fit";
import { methodsFor, rarerMethodsFor } from "./methods";
import { rhythmOf } from "./rhythm";
import { scenarioOf, type Scenario } from "./scenario";
import { kindReadBy, type Credit, type Method, type Statement } from "./statement";

export interface Line extends Credit, Omit<WorkedCredit, "accrued"> {
  /** What was paid less what was expected. */
  difference: Decimal;
  /** Of what was paid (12 CFR 1030, Appendix A, part II). Absent where it is beyond any real one, or money moved. */
  apyEarned?: Decimal;
}

export interface StatementResult {
  statement: Statement;
  verdict: Confidence;
  finding: Finding;
  /** How the method fits. With "none" it is only the plainest one, shown for scale. */
  fit: "exact" | "near" | "allButOne" | "none";
  method: Method;
  lines: Line[];
  /** The one line that does not fit. */
  odd?: Line;
  /** A line that is the size of one period's credit but spans more, as if a credit before it was left out. */
  afterGap?: Line;
  /** One that is the size of one period's credit but spans less, as if a date was mistyped. */
  tooSoon?: Line;
  /** One that is off by some days' interest, over a stretch that is not whole months. */
  uneven?: Line;
  /** Where the method takes the percent for the other kind: what the plainest gives in all if it is the kind that was typed. */
  ifKindAsTyped?: Decimal;
  /** Where no method fits: what the plainest gives in all if the interest was paid out, and did not stay in. */
  ifPaidOut?: Decimal;
  next?: { date: IsoDate; expected: Decimal };
  scenario?: Scenario;
}

/** Each method is first held against this many lines, and only the best, or the exact, against all. */
const SCREENED_LINES = 3;
const FEWEST_FINALISTS = 40;

function* bestOf(
  methods: readonly Method[],
  statement: Statement,
  work: WorkCredits,
): Search<{ best: Fit; screened: Fit[] }> {
  const screened: Fit[] = [];
  for (const method of methods) {
    yield;
    screened.push(fitOf(method, statement, work, SCREENED_LINES));
  }
  const fits: Fit[] = [];
  const exactSoFar = screened.filter((fit) => closenessOf(fit) === "exact").length;
  for (const { method } of screened
    .toSorted(byFit)
    .slice(0, Math.max(FEWEST_FINALISTS, exactSoFar))) {
    yield;
    fits.push(fitOf(method, statement, work));
  }
  return { best: first(fits.sort(byFit)), screened };
}

function first(fits: readonly Fit[]): Fit {
  if (!fits[0]) throw new RangeError("A statement needs at least one credit");
  return fits[0];
}

function isPlainest({ weight, endsAtMaturity }: Method): boolean {
  return weight === 0 && !endsAtMaturity;
}

/** The method that fits best, or if none does the plainest that gives most credits, or else comes nearest. */
function* bestFit(
  statement: Statement,
  days: readonly DayNumber[],
): Search<{ shown: Fit; fit: StatementResult["fit"]; chance: number }> {
  const work = workerFor(days, statement.moves);
  const methods = methodsFor(statement, days);
  const { best, screened } = yield* bestOf(methods, statement, work);
  const fit = closenessOf(best);
  if (fit !== "exact") {
    const rarer = yield* bestOf(rarerMethodsFor(statement, days, methods), statement, work);
    const chance = chanceOf(rarer.best, [...screened, ...rarer.screened]);
    if (closenessOf(rarer.best) === "exact" && chance <= CHANCE_WORTH_SAYING)
      return { shown: rarer.best, fit: "exact", chance };
  }
  if (fit !== "none" && fit !== "oneFar")
    return { shown: best, fit, chance: chanceOf(best, screened) };
  const plainest = methods
    .filter(isPlainest)
    .flatMap((method) => [method, { ...method, paidOut: true }])
    .map((method) => fitOf(method, statement, work))
    .sort(
      (a, b) =>
        a.missed.length - b.missed.length ||
        Number(a.method.paidOut) - Number(b.method.paidOut) ||
        a.distance.comparedTo(b.distance),
    );
  return { shown: first(plainest), fit: "none", chance: 1 };
}

function linesOf({ worked }: Fit, credits: readonly Credit[]): Line[] {
  return worked.flatMap(({ days, balance, moved, expected }, index) => {
    const credit = credits[index];
    if (!credit) return [];
    const apyEarned = moved
      ? undefined
      : apyBetween(balance, balance.plus(credit.paid), days * TICKS_PER_DAY);
    return {
      ...credit,
      days,
      balance,
      moved,
      expected,
      difference: credit.paid.minus(expected),
      apyEarned,
    };
  });
}

/** The credit after the last, on the balance that the bank then held. */
function predict(
  { moves }: Statement,
  method: Method,
  lines: readonly Line[],
  days: readonly DayNumber[],
  next: DayNumber,
): Decimal | undefined {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return undefined;
  const work = workerFor([...days, next], moves);
  const held = last.balance.plus(last.moved ?? 0);
  return lines.every(({ difference }) => difference.isZero())
    ? work(method, first.balance).at(-1)?.expected
    : work(method, method.paidOut ? held : held.plus(last.paid), lines.length)[0]?.expected;
}

function totalBy(
  { balance, moves }: Statement,
  method: Method,
  days: readonly DayNumber[],
): Decimal {
  const credits = workerFor(days, moves)(method, balance);
  return sum(credits.map(({ expected }) => expected));
}

function* searchMethod(statement: Statement): Search<Omit<StatementResult, "finding">> {
  const days = [statement.from, ...statement.credits.map(({ date }) => date)].map(toDayNumber);
  const { shown, fit, chance } = yield* bestFit(statement, days);
  const { method } = shown;
  yield;
  const lines = linesOf(shown, statement.credits);
  const result = { statement, fit, method, lines };
  if (fit === "none") {
    const ifPaidOut =
      lines.length > 1 && !method.paidOut
        ? totalBy(statement, { ...method, paidOut: true }, days)
        : undefined;
    return { ...result, verdict: "unexplained", ifPaidOut };
  }

  const rhythm = method.endsAtMaturity ? undefined : rhythmOf(days);
  const expected = rhythm && predict(statement, method, lines, days, rhythm.next);
  const sure = fit === "exact" && chance <= CHANCE_WORTH_SAYING;
  const isOtherKind = kindReadBy(method) !== statement.kind;
  const plainest = isOtherKind ? methodsFor(statement, days).find(isPlainest) : undefined;
  return {
    ...result,
    ifKindAsTyped: plainest && totalBy(statement, { ...plainest, paidOut: method.paidOut }, days),
    verdict: fit === "allButOne" ? "unexplained" : sure ? "explained" : "possible",
    odd: fit === "allButOne" ? lines.find(({ difference }) => !difference.isZero()) : undefined,
    next: rhythm && expected && { date: toIsoDate(rhythm.next), expected },
    scenario: statement.moves ? undefined : scenarioOf(statement, method, lines, days),
  };
}

export function* searchStatement(statement: Statement): Search<StatementResult> {
  const checked = yield* searchMethod(statement);
  return { ...checked, finding: findingIn(checked), ...linesOutOfStep(checked) };
}

/** Finds the way of computing interest that gives a statement's credits. */
export function checkStatement(statement: Statement): StatementResult {
  return finish(searchStatement(statement));
}
