import { ZERO } from "../decimal";
import { byValue, type Comparison, type Outcome } from "./outcome";
import { hingeOf, overtaking, renewedAt, renews, type Hinge } from "./renewal";

// A ranking rests on guesses: a renewal rate, a call. A verdict names a winner, and each guess that could undo it.

export interface Contender extends Outcome {
  endings?: { held: Outcome; called: Outcome };
}

export interface Verdict {
  winner: Outcome;
  /** The best of the others. */
  next: Outcome;
  /** The winner's other ending, if it wins only by not being called. */
  called?: Outcome;
  /** The rate below which the winner loses, once called or where the saver has guessed its later rate. */
  floor?: Hinge;
  /** For each other offer that can catch the winner, the least rate at which it does. The lowest is first. */
  challenges: Hinge[];
}

function endingsOf(contender: Contender): Outcome[] {
  return contender.endings ? [contender.endings.held, contender.endings.called] : [contender];
}

function byRate(a: Hinge, b: Hinge): number {
  return a.apy.comparedTo(b.apy);
}

/** For each rival, the least of the rates that `find` gives for its endings. */
function challengesBy(
  rivals: readonly Contender[],
  find: (ending: Outcome) => (Hinge | undefined)[],
): Hinge[] {
  const least = (rival: Contender): Hinge[] =>
    endingsOf(rival)
      .flatMap(find)
      .filter((hinge) => hinge !== undefined)
      .sort(byRate)
      .slice(0, 1);
  return rivals.flatMap(least).sort(byRate);
}

/** `ranking` is best first. */
export function verdictOn(ranking: readonly Contender[], comparison: Comparison): Verdict {
  const unrenewed = new Map<Outcome, Outcome>();
  const atZero = (outcome: Outcome): Outcome => {
    const known = unrenewed.get(outcome) ?? renewedAt(outcome, ZERO, comparison);
    unrenewed.set(outcome, known);
    return known;
  };
  const bestAtZero = (outcomes: Outcome[]): Outcome[] =>
    outcomes.toSorted((a, b) => byValue(atZero(a), atZero(b)));
  const [first] = ranking;
  // The safe one leaves most in its worse ending, if nothing can be renewed at all.
  const [safe] = bestAtZero(ranking.flatMap((each) => bestAtZero(endingsOf(each)).slice(-1)));
  if (!first || !safe) throw new RangeError("There is no offer to compare");
  const rivalsOf = ({ offer }: Outcome): Contender[] =>
    ranking.filter((each) => each.offer !== offer);
  const endingsLike = ({ offer }: Outcome): Outcome[] =>
    ranking.filter((each) => each.offer === offer).flatMap(endingsOf);
  const nextTo = (winner: Outcome): Outcome =>
    rivalsOf(winner).flatMap(endingsOf).sort(byValue)[0] ?? winner;
  const asItStands = (winner: Outcome): Hinge[] =>
    challengesBy(rivalsOf(winner), (ending) => [hingeOf(ending, winner, comparison)]);

  const isGuessed = ranking.some((each) => each.offer.laterApy && renews(each, comparison));
  const next = nextTo(first);
  if (isGuessed && !first.endings && renews(first, comparison) && byValue(first, next) < 0)
    return {
      winner: first,
      next,
      floor: hingeOf(first, next, comparison),
      challenges: asItStands(first),
    };

  const [uncalled = safe] = bestAtZero(ranking.map((each) => each.endings?.held ?? each));
  const [, called] = endingsLike(uncalled);
  const [threat] = bestAtZero(rivalsOf(uncalled).flatMap(endingsOf));
  if (called && threat && byValue(atZero(threat), atZero(called)) < 0) {
    const floor = renews(threat, comparison) ? undefined : hingeOf(called, threat, comparison);
    return { winner: uncalled, next: threat, called, floor, challenges: asItStands(uncalled) };
  }

  const challenges = challengesBy(rivalsOf(safe), (ending) =>
    endingsLike(safe).map((own) => overtaking(ending, own, comparison)),
  );
  return { winner: challenges[0]?.against ?? safe, next: nextTo(safe), challenges };
}
