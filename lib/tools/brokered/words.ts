import type { Decimal } from "../../cd/decimal";
import type { BrokeredResult, Outcome, Purchase, Sale } from "../../cd/market/brokered";
import { isSlight } from "../../cd/slight";
import {
  capitalize,
  dollars,
  longDate,
  money,
  moreLessOrSame,
  percent,
  withArticle,
  yieldPercent,
} from "../../format";
import { choiceHeadline } from "../choice-words";
import { percentNotices, priceNotices, INSURANCE_NOTICE } from "../scenario/words";
import type { Headline } from "../tool";

/** Of the two endings of a callable CD, the one that returns less. */
export function worseOutcome({ held, called }: BrokeredResult): Outcome {
  // An APY is absent only when it is beyond any real one.
  return called?.apy && called.apy.lt(held.apy ?? Infinity) ? called : held;
}

function saleHeadline({ proceeds, gain, gainIfCalled }: Sale): Headline {
  if (!gain) return { label: "Selling brings", figure: money(proceeds) };
  if (gainIfCalled && gain.times(gainIfCalled).lt(0))
    return {
      label: "Sell or hold?",
      figure: `${gainIfCalled.gt(0) ? "Sell" : "Hold"} only if it will be called`,
      tone: "doubtful",
    };
  return choiceHeadline({ doing: "Selling", go: "Sell", stay: "Hold it" }, gain, proceeds);
}

function purchaseHeadline(
  { gain, gainIfCalled = gain, breakEvenLaterApy: later }: Purchase,
  bankApy: Decimal,
  cost: Decimal,
): Headline {
  const label = `Is it better than a bank’s ${yieldPercent(bankApy)} APY?`;
  if (isSlight(gain, cost) && isSlight(gainIfCalled, cost))
    return { label, figure: "About the same", tone: "even" };
  // Banks call when rates have fallen.
  if (later && gainIfCalled.gt(0))
    return {
      label,
      figure: gain.gt(0)
        ? `Yes, unless it is called and you renew below ${yieldPercent(later)}`
        : `Only if it is called, and you renew above ${yieldPercent(later)}`,
      tone: "doubtful",
    };
  if (gain.gt(0) !== gainIfCalled.gt(0))
    return {
      label,
      figure: gain.gt(0) ? "Not if it is called" : "Only if it is called",
      tone: "doubtful",
    };
  return gain.gt(0) ? { label, figure: "Yes", tone: "good" } : { label, figure: "No", tone: "bad" };
}

export function brokeredHeadline(result: BrokeredResult): Headline {
  const { sale, called, purchase, trade, cost } = result;
  if (sale) return saleHeadline(sale);
  if (purchase && trade.newApy) return purchaseHeadline(purchase, trade.newApy, cost);
  const { apy, gain } = worseOutcome(result);
  return apy
    ? {
        label: called ? "At worst, it equals a bank CD at" : "It equals a bank CD at",
        figure: `${yieldPercent(apy)} APY`,
      }
    : { label: gain.lt(0) ? "You lose" : "You gain", figure: money(gain.abs()) };
}

function gainWords({ gain }: Outcome): string {
  return `a ${gain.lt(0) ? "loss" : "gain"} of ${money(gain.abs())}`;
}

function breakEvenClause(apy?: Decimal): string {
  if (!apy) return "no realistic APY makes selling pay";
  return apy.lt(0)
    ? "selling pays at any APY"
    : `selling pays only if you can reinvest above ${yieldPercent(apy)} APY`;
}

function saleSummary({ trade, held, called }: BrokeredResult, sale: Sale): string {
  const { matures, newApy, callable } = trade;
  const { proceeds, breakEvenApy, gain, gainIfCalled } = sale;
  const sentences = [
    `Sell for ${money(proceeds)}, or hold and be paid ${money(held.total)} by ${longDate(matures)}.`,
    capitalize(`${called ? "if it is not called, " : ""}${breakEvenClause(breakEvenApy)}.`),
    gain && newApy && `At ${yieldPercent(newApy)} APY it leaves you ${moreLessOrSame(gain)}.`,
    gainIfCalled &&
      callable &&
      `If it would be called on ${longDate(callable)}, selling leaves you ${moreLessOrSame(gainIfCalled)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function purchaseSummary(
  { trade, cost, held, called }: BrokeredResult,
  { gain, gainIfCalled }: Purchase,
): string {
  const { matures, callable } = trade;
  const earns = ({ apy }: Outcome): string =>
    apy ? `${yieldPercent(apy)} APY` : "more than any real CD";
  const against = `For ${money(cost)}, it leaves you ${moreLessOrSame(gain)} ${gain.isZero() ? "as" : "than"} the bank’s CD`;
  if (!called || !callable || !gainIfCalled)
    return `It earns ${earns(held)}. ${against} by ${longDate(matures)}.`;
  return `It earns ${earns(called)} if it is called on ${longDate(callable)}, and ${earns(held)} if it runs to ${longDate(matures)}. ${against} if it runs. If it is called, and you can still get the bank’s rate then, it leaves you ${moreLessOrSame(gainIfCalled)}.`;
}

export function brokeredSummary(result: BrokeredResult): string {
  const { trade, cost, held, called, sale, purchase } = result;
  if (sale) return saleSummary(result, sale);
  if (purchase) return purchaseSummary(result, purchase);
  const ifCalled =
    called && trade.callable
      ? ` Called on ${longDate(trade.callable)}, it pays back ${money(called.total)}, ${gainWords(called)}.`
      : "";
  const { apy } = worseOutcome(result);
  const advice = apy
    ? ` Against a bank’s CD, go by the ${called ? "lower " : ""}APY, ${yieldPercent(apy)}, and not by the coupon. Against another brokered CD, go by the ${called ? "lower of its two yields, the “yield to worst”" : "yield to maturity"}.`
    : "";
  return `You pay ${money(cost)} and get back ${money(held.total)} by ${longDate(trade.matures)}, ${gainWords(held)}.${ifCalled}${advice}`;
}

export function brokeredTitle({
  trade: { side, face, coupon, callable, newApy },
  price,
}: BrokeredResult): string {
  if (side === "buy" && newApy)
    return `Does ${withArticle(percent(coupon))} CD at ${price.toFixed(3)} beat a bank’s ${yieldPercent(newApy)} APY?`;
  return `${side === "sell" ? "Selling" : "Buying"} ${withArticle(dollars(face))} ${callable ? "callable" : "brokered"} ${percent(coupon)} CD at ${price.toFixed(3)}`;
}

/** A broker's order ticket counts CDs in thousands. */
const SMALLEST_LOT = 100;

export function brokeredNotices({
  trade,
  premium,
  sale,
  price,
  held,
  overInsuranceLimit,
}: BrokeredResult): string[] {
  const notices = [
    trade.face.lt(SMALLEST_LOT) &&
      `This uses a face value of ${dollars(trade.face)}. On an order ticket, each 1 of quantity is usually $1,000.`,
    !sale &&
      premium.gt(0) &&
      `The ${money(premium)} that you pay over face value is not insured, and is not paid back.`,
    sale &&
      premium.lt(0) &&
      `At this price a statement shows it ${money(premium.abs())} below its face, because new CDs pay more than its coupon. That is a loss only if you sell: held, it pays its ${dollars(trade.face)} in full.`,
    overInsuranceLimit && INSURANCE_NOTICE,
  ];
  return [
    ...percentNotices(
      trade.coupon,
      trade.newApy,
      trade.quote.kind === "yield" ? trade.quote.value : undefined,
    ),
    ...(trade.quote.kind === "price"
      ? priceNotices(price, trade.coupon, held.apy).map(
          (notice) => `${notice} If that is its yield, choose Yield.`,
        )
      : []),
    ...notices.filter((notice) => typeof notice === "string"),
  ];
}
