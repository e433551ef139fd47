import { endDate, type IsoDate } from "../cd/dates";
import { days } from "../cd/duration";
import { USUAL_GRACE_DAYS } from "../cd/portfolio/position";
import { shortDate } from "../format";
import {
  creditsAreKnown,
  isTakenForMonthly,
  isUntaxed,
  isZeroCoupon,
  laterStart,
  laterSums,
  payoutOf,
  usualPayout,
} from "./crediting";
import type { HoldingDraft } from "./holding";
import { BETWEEN_NAMES } from "./people";
import { sizesOf } from "./sizes";

function wasAddedTo(holding: HoldingDraft): boolean {
  const sizes = sizesOf(holding);
  return sizes.some(({ amount }, index) => amount.lt(sizes[index + 1]?.amount ?? holding.deposit));
}

function balanceWords(holding: HoldingDraft, start: IsoDate): string {
  const { periods, asOf = "", asOfGuessed, movedOn = "", earned } = holding;
  const day =
    periods === "calendar" && start.endsWith("-01")
      ? `at the end of ${shortDate(endDate(start, days(-1)))}`
      : `on ${shortDate(start)}`;
  return [
    movedOn > start ? `interest was last added ${day}` : `the amount was its balance ${day}`,
    movedOn <= start && start < asOf && "when interest was last added",
    holding.withInterest && "which you said includes interest",
    !creditsAreKnown(holding) && "with all the interest earned before that day",
    asOfGuessed && "as it came with no date",
    !earned && "and earlier interest is not counted",
  ]
    .filter(Boolean)
    .join(", ");
}

/** What is guessed for a CD, for the saver to see before and after adding it. */
export function assumptionsOf(holding: HoldingDraft): string[] {
  if (isZeroCoupon(holding))
    return [
      "a CD with no coupon counts at its face value, and its discount is not counted as interest",
    ];
  const { brokered, opened, payout, compounding, grace, asOf, since } = holding;
  const paysOut = payoutOf(holding) !== "maturity";
  const start = laterStart(holding);
  const guesses = [
    brokered &&
      !payout &&
      `pays ${usualPayout(holding) === "maturity" ? "at maturity" : "twice a year"}`,
    brokered &&
      paysOut &&
      holding.kind === "apy" &&
      "its percent is the coupon, as brokers quote it",
    paysOut &&
      since &&
      `only payments after ${shortDate(since)} count for tax${holding.earned ? ", with what an earlier amount paid" : ""}`,
    holding.listed &&
      opened &&
      !since &&
      !isUntaxed(holding) &&
      "for tax, you have held all of it since its issue",
    brokered &&
      opened &&
      paysOut &&
      !holding.periods &&
      "its payments are counted back from its maturity",
    paysOut && !since && !opened && `held since before ${asOf?.slice(0, 4) ?? "this year"}`,
    start &&
      (start === opened ? "no interest has been added to it yet" : balanceWords(holding, start)),
    start && holding.earned && "no money moved unless a balance was off by over a month’s interest",
    start &&
      holding.movedOn &&
      `money was last added or taken out on ${shortDate(holding.movedOn)}, in one sum`,
    start &&
      compounding === "none" &&
      "all of that balance earns, though at simple interest only the opening deposit does",
    compounding === "none" &&
      laterSums(holding).length > 0 &&
      "a sum that moved grows in step with the rest, which at simple interest is near but not exact",
    paysOut &&
      !brokered &&
      wasAddedTo(holding) &&
      "money that was added earns from the payment before that day",
    start && holding.addition && "additions are made monthly from that day",
    holding.ownership === "joint" &&
      !BETWEEN_NAMES.test(holding.owners ?? "") &&
      "it has one other owner, who is not named",
    holding.ownership === "trust" && !holding.beneficiaries && "it has one beneficiary",
    !brokered && !payout && "its interest stays in it",
    // The form fills that in beside posting at maturity, where simple interest is as likely.
    !brokered &&
      (!compounding || (compounding === "daily" && holding.credited === "maturity")) &&
      "compounds daily",
    !brokered && holding.kind === "rate" && !holding.basis && "a day earns 1/365 of the rate",
    !brokered &&
      payout !== "monthly" &&
      isTakenForMonthly(holding) &&
      `interest is credited monthly${start && !holding.periods ? " on the maturity’s day of the month" : ""}, and is taxed in the year of each credit`,
    !brokered && !grace && `a grace period of ${USUAL_GRACE_DAYS} days`,
  ];
  return guesses.filter((guess) => typeof guess === "string");
}
