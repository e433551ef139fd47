import { ticksIn } from "../../cd/duration";
import type { ComparisonResult } from "../../cd/market/compare";
import type { Comparison, Outcome } from "../../cd/market/outcome";
import { isFloating, renews, type Hinge } from "../../cd/market/renewal";
import { isSlight } from "../../cd/slight";
import {
  duration,
  elapsed,
  list,
  money,
  moreLessOrSame,
  percent,
  yieldPercent,
} from "../../format";
import type { Headline } from "../tool";
import { namesOf, type Names } from "./names";

export function compareHeadline({ comparison, verdict, taxDoubt }: ComparisonResult): Headline {
  const {
    winner,
    next,
    called,
    floor,
    challenges: [challenge],
  } = verdict;
  const label = "Which leaves you most?";
  const name = namesOf(comparison.offers).The(winner.offer);
  const doubted = (figure: string): Headline => ({ label, figure, tone: "doubtful" });
  if (taxDoubt?.above)
    return doubted(`${name}, unless your ${taxDoubt.tax} tax is above ${percent(taxDoubt.above)}`);
  if (taxDoubt?.reversed) return doubted("It depends on your tax rates");
  if (called && challenge)
    return doubted(
      `${name}, unless it is called or ${renewing(challenge, "can ")} above ${yieldPercent(challenge.apy)}`,
    );
  if (called && (!floor || called.afterTaxValue.lt(next.afterTaxValue)))
    return doubted(`${name}, unless it is called`);
  if (floor) {
    const ifCalled = called ? "it is called and " : "";
    return doubted(
      `${name}, unless ${ifCalled}${renewing(floor)} below ${yieldPercent(floor.apy)}`,
    );
  }
  if (challenge) {
    const figure = `${name} wins unless ${renewing(challenge, "can ")} above ${yieldPercent(challenge.apy)}`;
    return taxDoubt ? doubted(figure) : { label, figure };
  }
  return isSlight(winner.afterTaxValue.minus(next.afterTaxValue), comparison.deposit)
    ? { label, figure: "About the same", tone: "even" }
    : { label, figure: name };
}

function isCalled({ offer, run }: Outcome): boolean {
  return offer.callable !== undefined && run.ticks === ticksIn(offer.callable);
}

function renewing({ renewed: { offer } }: Hinge, can = ""): string {
  if (offer.type !== "savings") return `you ${can}renew`;
  return isFloating(offer) ? "savings average" : "savings then pay";
}

function leaves({ afterTaxValue }: Outcome, { horizon, federal, state }: Comparison): string {
  return `you ${money(afterTaxValue)}${federal.plus(state).gt(0) ? " after tax" : ""} in ${duration(horizon)}`;
}

function gapWords(one: Outcome, other: Outcome): string {
  return moreLessOrSame(one.afterTaxValue.minus(other.afterTaxValue));
}

/** "its own 4.20%", or "your 3.50%". */
function laterRate(outcome: Outcome): string {
  const { offer, reinvestedAt, apy } = outcome;
  const whose = offer.laterApy ? "your " : isCalled(outcome) ? "" : "its own ";
  return whose + yieldPercent(reinvestedAt ?? apy);
}

/** "the 12-month CD must renew at 3.60% APY for the other 24 months". */
function mustEarn(
  { renewed, apy }: Hinge,
  { horizon }: Comparison,
  { the }: Names,
  afterCall = "be called, and then renew at",
): string {
  const { offer, run } = renewed;
  const rate = `${yieldPercent(apy)} APY`;
  if (isFloating(offer)) return `${the(offer)} must average ${rate}`;
  const renew = isCalled(renewed) ? afterCall : "renew at";
  const verb = offer.type === "savings" ? "pay" : renew;
  return `${the(offer)} must ${verb} ${rate} for the other ${elapsed(ticksIn(horizon) - run.ticks)}`;
}

/** The figures behind the headline. */
function opening({ comparison, verdict, ranking }: ComparisonResult, names: Names): string {
  const { the, The } = names;
  const {
    winner,
    next,
    called,
    floor,
    challenges: [challenge],
  } = verdict;
  const conditions = [
    winner.offer.callable && (isCalled(winner) ? "if it is called" : "if it is not called"),
    renews(winner, comparison) &&
      (isFloating(winner.offer) ? "if its rate holds" : `then earning ${laterRate(winner)}`),
  ].filter(Boolean);
  const first = `${The(winner.offer)} leaves ${[leaves(winner, comparison), ...conditions].join(", ")}`;
  const lead = `${gapWords(winner, next)} ${winner.afterTaxValue.eq(next.afterTaxValue) ? "as" : "than"} ${the(next.offer)}`;
  const toTie = floor
    ? ` To tie with ${the(next.offer)}, ${mustEarn(floor, comparison, names, "then renew at")}.`
    : "";
  if (called) {
    const isNextSure = !renews(next, comparison);
    const earning = called.apy.eq(winner.apy)
      ? ""
      : `, which makes its APY ${yieldPercent(called.apy)} and not ${yieldPercent(winner.apy)},`;
    const ending = `Called after ${elapsed(called.run.ticks)}${earning} and renewed at ${laterRate(called)}`;
    return isNextSure
      ? `${first}, ${lead}. ${ending}, it leaves ${gapWords(called, next)}.${toTie}`
      : `${first}. ${ending}, it leaves ${money(called.afterTaxValue)}.`;
  }
  if (floor) return `${first}, ${lead}.${toTie}`;
  if (challenge)
    return challenge.both
      ? `${first}. If both renew at one rate, ${the(challenge.renewed.offer)} catches it at ${yieldPercent(challenge.apy)} APY.`
      : `${first}. To match that, ${mustEarn(challenge, comparison, names)}. At ${laterRate(challenge.renewed)} it would leave ${gapWords(challenge.renewed, winner)}.`;
  const tied = ranking.filter(({ rank }) => rank === 1);
  return tied.length > 1
    ? `${list(tied.map(({ offer }, place) => (place === 0 ? The : the)(offer)))} tie, leaving ${leaves(winner, comparison)}.`
    : `${first}, ${lead}.`;
}

export function compareSummary(result: ComparisonResult): string {
  const {
    comparison,
    verdict: { called, floor, challenges },
    taxDoubt,
  } = result;
  const names = namesOf(comparison.offers);
  const others = challenges.slice(called || floor ? 0 : 1);
  const sentences = [
    opening(result, names),
    ...others.map(
      (hinge) =>
        `To catch the winner, ${mustEarn(hinge, comparison, names)}${hinge.both ? ", if the winner renews at that too" : ""}.`,
    ),
    taxDoubt?.reversed &&
      `With a ${taxDoubt.above ? `${taxDoubt.tax} tax above ${percent(taxDoubt.above)}` : "high tax"}, ${names.the(taxDoubt.reversed.winner.offer)} wins.`,
    taxDoubt &&
      !taxDoubt.reversed &&
      `A ${taxDoubt.tax} tax would move that in the Treasury’s favor.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
