import { withoutCalendar } from "../calculate";
import type { Confidence } from "../confidence";
import { findConflicts } from "../conflicts";
import { CENT, Decimal, fromPercent, toCents } from "../decimal";
import { TICKS_PER_MONTH, ticksIn } from "../duration";
import { EXACT, findingAmong, type Finding } from "../finding";
import { memoize } from "../memoize";
import { totalInterest } from "../schedule";
import { finish, type Search } from "../search";
import { COMPOUNDINGS, type Terms } from "../terms";
import { usualInterest } from "../usual";
import { candidatesFor, termsOf, type Candidate } from "./candidates";
import { causesOf, type Cause } from "./causes";
import { NEAR_MISS_WEIGHT, weightOf, type DepartureKind } from "./departures";
import { suspicionOf, type Suspicion } from "./suspicion";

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
  confidence: Confidence;
  finding: Finding;
  /** Where the method is explained: the answer by the usual methods alone, if the bank did not use it after all. */
  otherwise?: Finding;
  /** What the figure looks like, if not a whole term's interest as a bank pays it. */
  suspicion?: Suspicion;
}

const MOST_MATCHES = 4;

/** A method this much more unusual than the best is still worth naming as its rival. */
const RIVAL_WEIGHT = 2;

/** The bound on a search: so many months of schedule, where starting a run counts as a few more. */
const MONTHS_OF_WORK = 14_000;
const MONTHS_TO_START = 40;

const CHANCE_WORTH_SAYING = 0.035;

/** A method more unusual than this is never more than possible. */
const MOST_EXPLAINED_WEIGHT = 4;

/** One light departure, such as real days. */
const ORDINARY_WEIGHT = 1;

interface Trial {
  candidate: Candidate;
  terms: Terms;
  key: string;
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
  const { kind, percent, compounding, opened, term, basis, rounding, payout, periods, credited } =
    terms;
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
    periods,
    credited,
    ...terms.steps.map((step) => step.percent),
  ].join();
}

/** Whether `later` is the same explanation as `earlier`, with nothing or only idle extras added. */
function restates(later: Trial, earlier: Trial): boolean {
  const [a, b] = [earlier.terms, later.terms];
  const compoundingIdle = a.kind === "apy" && !a.payout;
  return (
    later.key === earlier.key ||
    (earlier.candidate.departures.every((kind) => later.candidate.departures.includes(kind)) &&
      (a.compounding === b.compounding ||
        compoundingIdle ||
        later.candidate.departures.length > earlier.candidate.departures.length))
  );
}

/** The saver's own terms, which are tried whatever the screen says of them. */
function asStated(terms: Terms): Candidate {
  const { opened, term, basis, rounding, periods } = terms;
  const timing = {
    opened,
    periods,
    realTerm: term,
    term,
    movedBy: 0,
    basis,
    length: 0,
    departures: [],
  };
  return {
    earning: { terms, departures: [] },
    timing,
    rounding,
    departures: [],
    family: "",
    sibling: 0,
  };
}

type InterestOf = (terms: Terms) => Decimal;

/** Runs the plainest candidates first, for as long as the bound on work allows. */
function* runTrials(
  { terms: stated, paid }: Question,
  candidates: Candidate[],
  interestOf: InterestOf,
): Search<Trial[]> {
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
    trials.push({
      candidate,
      terms,
      key: keyOf(terms),
      interest,
      miss: interest.minus(paid).abs(),
    });
    if (interest.eq(paid)) settled.add(candidate.family);
  }
  return trials;
}

/** The exact matches or else the near misses, best first, each a different explanation. */
function bestOf(trials: Trial[], nearLimit: Decimal): Trial[] {
  const exact = trials.filter(({ miss }) => miss.isZero()).sort(byOrdinariness);
  const near = trials
    .filter(
      ({ miss, candidate }) =>
        miss.lte(nearLimit) && weightOf(candidate.departures) <= NEAR_MISS_WEIGHT,
    )
    .sort((a, b) => a.miss.comparedTo(b.miss) || byOrdinariness(a, b));
  const fitting = exact.length > 0 ? exact : near;
  const heaviest = weightOf(fitting[0]?.candidate.departures ?? []) + RIVAL_WEIGHT;
  const rivals = fitting.filter(({ candidate }) => weightOf(candidate.departures) <= heaviest);
  const best: Trial[] = [];
  for (const [index, trial] of rivals.entries()) {
    if (best.length === MOST_MATCHES) break;
    if (!rivals.slice(0, index).some((earlier) => restates(trial, earlier))) best.push(trial);
  }
  return best;
}

/** `chance` is the share of nearby figures that methods as plain as this one would also hit. */
function confidenceIn(best: Match | undefined, chance: number, suspicion?: Suspicion): Confidence {
  if (!best) return "unexplained";
  const weight = weightOf(best.departures);
  const doubtful =
    best.standInDate || weight > MOST_EXPLAINED_WEIGHT || (suspicion !== undefined && weight > 2);
  return best.difference.isZero() && !doubtful && chance <= CHANCE_WORTH_SAYING
    ? "explained"
    : "possible";
}

/** An unusual method that may fit by chance does not make a figure right. */
function findingFor(
  { terms, compoundingKnown, paid }: Question,
  best: Match | undefined,
  confidence: Confidence,
): Finding {
  if (confidence === "explained") return EXACT;
  const ordinary = best && weightOf(best.departures) <= ORDINARY_WEIGHT ? [best.interest] : [];
  return findingAmong(
    paid,
    [...usualInterest(terms, compoundingKnown), ...ordinary],
    terms.percent,
  );
}

/** Finds the ways of computing interest that give the figure a bank paid. */
export function* searchMatch(question: Question): Search<MatchResult> {
  const { terms: stated, compoundingKnown, paid } = question;
  const interestOf = memoize(totalInterest, keyOf);
  const nearLimit = nearMissLimit(stated);
  const { candidates, crowding } = yield* candidatesFor(
    stated,
    compoundingKnown,
    paid,
    nearLimit.div(CENT).toNumber(),
  );
  const trials = yield* runTrials(question, candidates, interestOf);

  const plain = withoutCalendar(stated) ?? stated;
  const expected = interestOf(plain);
  const matches: Match[] = [];
  for (const { candidate, terms, interest } of bestOf(trials, nearLimit)) {
    yield;
    matches.push({
      terms,
      interest,
      difference: interest.minus(paid),
      departures: candidate.departures,
      causes: causesOf(candidate, plain, interestOf),
      movedBy: candidate.timing.movedBy,
      standInDate: terms.opened !== undefined && stated.opened === undefined,
    });
  }
  const [best] = matches;
  const suspicion = suspicionOf(stated, paid, expected);
  const confidence = confidenceIn(best, crowding(weightOf(best?.departures ?? [])), suspicion);
  const verdict = !best ? "none" : best.difference.isZero() ? "exact" : "near";
  return {
    question,
    expected,
    gap: paid.minus(expected),
    verdict,
    matches,
    mayBeChance: verdict === "exact" && confidence !== "explained",
    confidence,
    finding: findingFor(question, best, confidence),
    otherwise: confidence === "explained" ? findingFor(question, undefined, "possible") : undefined,
    suspicion: confidence === "explained" ? undefined : suspicion,
  };
}

export function matchPayment(question: Question): MatchResult {
  return finish(searchMatch(question));
}
