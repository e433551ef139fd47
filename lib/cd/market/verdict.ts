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

function challengesTo(
  winner: Outcome,
  ranking: readonly Contender[],
  find: (rival: Outcome) => Hinge | undefined,
): Hinge[] {
  const byRate = (a: Hinge, b: Hinge): number => a.apy.comparedTo(b.apy);
  return ranking
    .filter(({ offer }) => offer !== winner.offer)
    .flatMap((rival) =>
      endingsOf(rival)
        .flatMap((ending) => find(ending) ?? [])
        .sort(byRate)
        .slice(0, 1),
    )
    .sort(byRate);
}

/** `ranking` is best first. */
export function verdictOn(ranking: readonly Contender[], comparison: Comparison): Verdict {
  const atZero = (outcome: Outcome): Outcome => renewedAt(outcome, ZERO, comparison);
  const bestFirst = (outcomes: Outcome[]): Outcome[] =>
    outcomes.toSorted((a, b) => byValue(atZero(a), atZero(b)));
  const [first] = ranking;
  // The safe one leaves most in its worse ending, if nothing can be renewed at all.
  const [safe] = bestFirst(ranking.flatMap((each) => bestFirst(endingsOf(each)).slice(-1)));
  if (!first || !safe) throw new RangeError("There is no offer to compare");
  const nextTo = (winner: Outcome): Outcome =>
    ranking.find(({ offer }) => offer !== winner.offer) ?? winner;
  const asItStands = (winner: Outcome): Hinge[] =>
    challengesTo(winner, ranking, (rival) => hingeOf(rival, winner, comparison));

  const [uncalled = safe] = bestFirst(ranking.map((each) => each.endings?.held ?? each));
  const { called } = ranking.find(({ offer }) => offer === uncalled.offer)?.endings ?? {};
  if (called && uncalled.offer !== safe.offer)
    return {
      winner: uncalled,
      next: safe,
      called,
      floor: hingeOf(called, safe, comparison),
      challenges: asItStands(uncalled),
    };

  const isGuessed = ranking.some((each) => each.offer.laterApy && renews(each, comparison));
  if (isGuessed && renews(first, comparison))
    return {
      winner: first,
      next: nextTo(first),
      floor: hingeOf(first, nextTo(first), comparison),
      challenges: asItStands(first),
    };

  const challenges = challengesTo(safe, ranking, (rival) => overtaking(rival, safe, comparison));
  return { winner: safe, next: nextTo(safe), challenges };
}
