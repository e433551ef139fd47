import { withoutCalendar } from "../calculate";
import { findConflicts } from "../conflicts";
import { CENT, Decimal, fromPercent, toCents } from "../decimal";
import { TICKS_PER_MONTH, ticksIn } from "../duration";
import { totalInterest } from "../schedule";
import { finish, type Search } from "../search";
import { COMPOUNDINGS, type Terms } from "../terms";
import { candidatesFor, termsOf, type Candidate } from "./candidates";
import { causesOf, type Cause } from "./causes";
import { NEAR_MISS_WEIGHT, weightOf, type DepartureKind } from "./departures";

export interface Question {
  terms: Terms;
  /** False when the saver did not say, and `terms` holds the default. */
  compoundingKnown: boolean;
  /** The interest that the bank paid. */
  paid: Decimal;
}

export interface Match {
  terms: Terms;
  interest: Decimal;
  /** This method's interest less the bank's. */
  difference: Decimal;
  departures: readonly DepartureKind[];
  causes: Cause[];
  movedBy: number;
  /** The opening date in `terms` is only an example of one that gives these days. */
  standInDate: boolean;
}

export interface MatchResult {
  question: Question;
  /** What the plain formula gives, which every cause is measured from. */
  expected: Decimal;
  /** The bank's figure less the expected one. */
  gap: Decimal;
  verdict: "exact" | "near" | "none";
  /** Best first: the exact matches or, if there are none, the near misses. */
  matches: Match[];
  /** So many methods land this close together that the best may fit by chance. */
  mayBeChance: boolean;
}

const MOST_MATCHES = 4;

/** A method this much more unusual than the best is still worth naming as its rival. */
const RIVAL_WEIGHT = 2;

/** The bound on a search: so many months of schedule, where starting a run counts as a few more. */
const MONTHS_OF_WORK = 14_000;
const MONTHS_TO_START = 40;

const CHANCE_WORTH_SAYING = 0.05;

interface Trial {
  candidate: Candidate;
  terms: Terms;
  interest: Decimal;
  miss: Decimal;
}

/** Five cents, or a tenth of one day's interest if that is more. */
function nearMissLimit({ deposit, percent }: Terms): Decimal {
  return Decimal.max(CENT.times(5), toCents(deposit.times(fromPercent(percent)).div(3650)));
}

function byOrdinariness(a: Trial, b: Trial): number {
  const ranks = ({ candidate: { departures, timing }, terms }: Trial): number[] => [
    departures.length,
    weightOf(departures),
    Math.abs(timing.movedBy),
    COMPOUNDINGS.indexOf(terms.compounding),
    terms.opened ? 1 : 0,
  ];
  const others = ranks(b);
  return (
    ranks(a)
      .map((rank, index) => rank - (others[index] ?? 0))
      .find(Boolean) ?? 0
  );
}

function keyOf(terms: Terms): string {
  const { kind, percent, compounding, opened, term, basis, rounding, payout } = terms;
  return [
    kind,
    percent,
    compounding,
    opened,
    ticksIn(term),
    term.unit,
    basis,
    rounding,
    payout,
    ...terms.steps.map((step) => step.percent),
  ].join();
}

/** Whether `later` is the same explanation as `earlier`, with nothing or only idle extras added. */
function restates(later: Trial, earlier: Trial): boolean {
  const [a, b] = [earlier.terms, later.terms];
  const compoundingIdle = a.kind === "apy" && !a.payout;
  return (
    keyOf(a) === keyOf(b) ||
    (earlier.candidate.departures.every((kind) => later.candidate.departures.includes(kind)) &&
      (a.compounding === b.compounding ||
        compoundingIdle ||
        later.candidate.departures.length > earlier.candidate.departures.length))
  );
}

function memoizedInterest(): (terms: Terms) => Decimal {
  const known = new Map<string, Decimal>();
  return (terms) => {
    const key = keyOf(terms);
    const interest = known.get(key) ?? totalInterest(terms);
    known.set(key, interest);
    return interest;
  };
}

/** The saver's own terms, which are tried whatever the screen says of them. */
function asStated(terms: Terms): Candidate {
  const { opened, term, basis, rounding } = terms;
  const timing = { opened, realTerm: term, term, movedBy: 0, basis, length: 0, departures: [] };
  return {
    earning: { terms, departures: [] },
    timing,
    rounding,
    departures: [],
    family: "",
    sibling: 0,
  };
}

/** Finds the ways of computing interest that give the figure a bank paid. */
export function* searchMatch(question: Question): Search<MatchResult> {
  const { terms: stated, compoundingKnown, paid } = question;
  const interestOf = memoizedInterest();
  const nearLimit = nearMissLimit(stated);
  const { candidates, crowding } = yield* candidatesFor(
    stated,
    compoundingKnown,
    paid,
    nearLimit.div(CENT).toNumber(),
  );

  const monthsPerRun =
    ticksIn(stated.term) / TICKS_PER_MONTH + MONTHS_TO_START * (1 + stated.steps.length);
  const queue = candidates
    .map((candidate) => ({
      candidate,
      turn: weightOf(candidate.departures) + candidate.sibling / 4,
    }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ candidate }) => candidate);
  const trials: Trial[] = [];
  const settled = new Set<string>();
  for (const candidate of [asStated(stated), ...queue]) {
    if (trials.length * monthsPerRun > MONTHS_OF_WORK) break;
    const terms = termsOf(candidate);
    if (settled.has(candidate.family) || findConflicts(terms).length > 0) continue;
    yield;
    const interest = interestOf(terms);
    trials.push({ candidate, terms, interest, miss: interest.minus(paid).abs() });
    if (interest.eq(paid)) settled.add(candidate.family);
  }

  const exact = trials.filter(({ miss }) => miss.isZero()).sort(byOrdinariness);
  const near = trials
    .filter(
      ({ miss, candidate }) =>
        miss.lte(nearLimit) && weightOf(candidate.departures) <= NEAR_MISS_WEIGHT,
    )
    .sort((a, b) => a.miss.comparedTo(b.miss) || byOrdinariness(a, b));
  const fitting = exact.length > 0 ? exact : near;
  const heaviest = weightOf(fitting[0]?.candidate.departures ?? []) + RIVAL_WEIGHT;
  const best = fitting
    .filter(({ candidate }) => weightOf(candidate.departures) <= heaviest)
    .filter((trial, index, all) => !all.slice(0, index).some((earlier) => restates(trial, earlier)))
    .slice(0, MOST_MATCHES);

  const plain = withoutCalendar(stated) ?? stated;
  const expected = interestOf(plain);
  const departures = best[0]?.candidate.departures ?? [];
  return {
    question,
    expected,
    gap: paid.minus(expected),
    verdict: exact.length > 0 ? "exact" : near.length > 0 ? "near" : "none",
    matches: best.map(({ candidate, terms, interest }) => ({
      terms,
      interest,
      difference: interest.minus(paid),
      departures: candidate.departures,
      causes: causesOf(candidate, plain, interestOf),
      movedBy: candidate.timing.movedBy,
      standInDate: terms.opened !== undefined && stated.opened === undefined,
    })),
    mayBeChance: departures.length > 0 && crowding(weightOf(departures)) > CHANCE_WORTH_SAYING,
  };
}

export function matchPayment(question: Question): MatchResult {
  return finish(searchMatch(question));
}
