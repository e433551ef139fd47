import { ticksIn } from "../../cd/duration";
import type { ComparisonResult } from "../../cd/market/compare";
import { isBill, payoutOf, termOf } from "../../cd/market/offer";
import type { Comparison, Outcome } from "../../cd/market/outcome";
import type { Hinge } from "../../cd/market/verdict";
import { isSlight } from "../../cd/slight";
import {
  dollars,
  duration,
  elapsed,
  list,
  money,
  moreOrLess,
  percent,
  plural,
  yieldPercent,
} from "../../format";
import { INSURANCE_NOTICE, percentNotices, priceNotices } from "../scenario/words";
import type { Headline } from "../tool";
import { namesOf, type Names } from "./names";

export function compareHeadline({ comparison, verdict, taxDoubt }: ComparisonResult): Headline {
  const { The } = namesOf(comparison.offers);
  const label = "Which leaves you most?";
  const doubted = (figure: string): Headline => ({ label, figure, tone: "doubtful" });
  if (verdict.kind === "call") {
    const { endings, against } = verdict;
    const winsIfHeld = endings.held.afterTaxValue.gt(against.afterTaxValue);
    return doubted(`${The(endings.held.offer)}, ${winsIfHeld ? "unless" : "only if"} it is called`);
  }
  if (verdict.kind === "renewal") {
    const { against, apy } = verdict.hinge;
    const figure = `${The(against.offer)} wins unless you can renew above ${yieldPercent(apy)}`;
    return taxDoubt ? doubted(figure) : { label, figure };
  }
  const { best, next, hinge } = verdict;
  const winner = The(best.offer);
  if (taxDoubt?.reversal && comparison.untold?.length === 2)
    return doubted("It depends on your tax rates");
  if (taxDoubt?.reversal)
    return doubted(
      `${winner}, unless your ${taxDoubt.tax} tax is above ${percent(taxDoubt.reversal.above)}`,
    );
  if (hinge) {
    const renews = hinge.renewed.offer === best.offer ? "below" : "above";
    const called = hinge.renewed === best.endings?.called ? "it is called and " : "";
    const rate = yieldPercent(hinge.apy);
    return doubted(
      hinge.renewed.offer.type === "savings"
        ? `${winner}, unless savings then pay ${renews} ${rate}`
        : `${winner}, unless ${called}you renew ${renews} ${rate}`,
    );
  }
  if (isSlight(best.afterTaxValue.minus(next.afterTaxValue), comparison.deposit))
    return { label, figure: "About the same", tone: "even" };
  return { label, figure: winner };
}

function leaves({ afterTaxValue }: Outcome, { horizon, federal, state }: Comparison): string {
  return `you ${money(afterTaxValue)}${federal.plus(state).gt(0) ? " after tax" : ""} in ${duration(horizon)}`;
}

function gapWords(one: Outcome, other: Outcome): string {
  const gap = one.afterTaxValue.minus(other.afterTaxValue);
  return gap.isZero() ? "the same" : moreOrLess(gap);
}

/** "for the other 24 months". */
function rest({ run }: Outcome, { horizon }: Comparison): string {
  return `for the other ${elapsed(ticksIn(horizon) - run.ticks)}`;
}

/** "its own 4.20%", or "your 3.50%". */
function laterRate({ offer, reinvestedAt, apy }: Outcome): string {
  return `${offer.laterApy ? "your" : "its own"} ${yieldPercent(reinvestedAt ?? apy)}`;
}

function hingeSentence(
  { renewed, against, apy }: Hinge,
  comparison: Comparison,
  { the }: Names,
): string {
  const called = renewed.offer.callable ? ", once called," : "";
  return `That has ${the(renewed.offer)}${called} earning ${laterRate(renewed)} ${rest(renewed, comparison)}. At ${yieldPercent(apy)} it ties with ${the(against.offer)}.`;
}

function verdictSentences(
  { comparison, verdict, ranking }: ComparisonResult,
  names: Names,
): string {
  const { the, The } = names;
  if (verdict.kind === "renewal") {
    const { renewed, against, apy } = verdict.hinge;
    return `${The(against.offer)} leaves ${leaves(against, comparison)}. To match that, ${the(renewed.offer)} must renew at ${yieldPercent(apy)} APY ${rest(renewed, comparison)}. At ${laterRate(renewed)} it would leave ${gapWords(renewed, against)}.`;
  }
  if (verdict.kind === "call") {
    const {
      endings: { held, called },
      against,
    } = verdict;
    return `${The(against.offer)} leaves ${leaves(against, comparison)}. If it is not called, ${the(held.offer)} earns ${yieldPercent(held.apy)} APY and leaves ${gapWords(held, against)}. Called after ${elapsed(called.run.ticks)}, it earns ${yieldPercent(called.apy)}, and renewed at ${laterRate(called)} it leaves ${gapWords(called, against)}.`;
  }
  const tied = ranking.filter(({ rank }) => rank === 1);
  const { best, hinge } = verdict;
  const next = ranking[tied.length];
  const winners = list(tied.map(({ offer }, place) => (place === 0 ? The : the)(offer)));
  const lead = next ? `, ${money(next.behindBest)} more than ${the(next.offer)}` : "";
  const atWorst = best.endings ? ", at worst," : "";
  const first = `${winners}${tied.length > 1 ? " tie, leaving" : `${atWorst} leaves`} ${leaves(best, comparison)}${lead}.`;
  return hinge ? `${first} ${hingeSentence(hinge, comparison, names)}` : first;
}

export function compareSummary(result: ComparisonResult): string {
  const {
    comparison: { offers, untold },
    taxDoubt,
  } = result;
  const names = namesOf(offers);
  const floating = offers.find(({ type, term }) => type === "savings" && !term);
  const sentences = [
    verdictSentences(result, names),
    floating && `That is if ${names.the(floating)} keeps its rate, which can change on any day.`,
    taxDoubt?.reversal &&
      `With a ${taxDoubt.tax} tax above ${percent(taxDoubt.reversal.above)}, ${untold?.length === 2 ? "or a lower one beside a federal tax, " : ""}${names.the(taxDoubt.reversal.treasury.offer)} wins.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function compareTitle({
  comparison: { deposit, offers, horizon },
}: ComparisonResult): string {
  return `${plural(offers.length, "offer")} compared on ${dollars(deposit)} over ${duration(horizon)}`;
}

const ASKS = {
  state:
    "This uses no state tax, which a Treasury is free of. Enter your tax rates: they can change the answer. Enter 0 for Alaska, Florida, Nevada, New Hampshire, South Dakota, Tennessee, Texas, Washington or Wyoming.",
  federal: "This uses no federal tax. Enter yours: beside a state tax, it can change the answer.",
};

export function compareNotices({
  comparison: { offers },
  ranking,
  taxDoubt,
  overInsuranceLimit,
}: ComparisonResult): string[] {
  const bills = offers.flatMap((offer) => {
    const [typed, real] = [offer.term, termOf(offer)];
    return isBill(offer.type) && typed?.unit === "months" && real
      ? `A ${typed.count}-month bill runs ${real.count / 7} weeks, or ${duration(real)}.`
      : [];
  });
  return [
    ...ranking.flatMap(({ offer, apy, endings }) =>
      priceNotices(offer.price, offer.quote, endings?.held.apy ?? apy),
    ),
    ...percentNotices(
      ...offers.flatMap(({ type, quote, laterApy }) =>
        type === "bill-price" ? [laterApy] : [quote, laterApy],
      ),
    ),
    ...(taxDoubt ? [ASKS[taxDoubt.tax]] : []),
    ...new Set(bills),
    ...(overInsuranceLimit ? [INSURANCE_NOTICE] : []),
  ];
}

/** What an outcome rests on, to follow the offer's name. */
export function assumptionWords({
  offer,
  run,
  apy,
  reinvestedAt,
  bill,
  couponsEarn,
}: Outcome): string {
  const { type, term, price } = offer;
  const later = reinvestedAt
    ? `for ${elapsed(run.ticks, isBill(type))}, then ${type === "savings" ? "" : "renews at "}${yieldPercent(reinvestedAt)}`
    : "throughout";
  const payout = type === "brokered" && term && payoutOf(offer, term);
  const sentences = [
    `earns ${yieldPercent(apy)} APY ${later}.`,
    bill &&
      `Its price is ${bill.price.toFixed(6)}, and its investment rate ${percent(bill.investmentRate, 3)}.`,
    price && `It is bought at ${price.toFixed()}, and repaid at 100.`,
    payout && `It pays ${payout === "maturity" ? "at maturity" : payout}.`,
    couponsEarn && `Its coupons earn ${yieldPercent(couponsEarn)} APY.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
