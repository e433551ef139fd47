import { compoundsEveryDay, monthsIn } from "../cd/calendar-method";
import { durationBetween, endDate, toDayNumber, toIsoDate, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days, months } from "../cd/duration";
import { periodEnds } from "../cd/period-ends";
import { canGrowTo, comesTo, isAllInterest, type Quoted } from "../cd/portfolio/growth";
import { withSums, type Sum } from "../cd/portfolio/moved";
import {
  interestLeftBehind,
  positionOf,
  USUAL_GRACE_DAYS,
  type Held,
  type Position,
} from "../cd/portfolio/position";
import type { Search } from "../cd/search";
import type { Payout } from "../cd/terms";
import { shortDate } from "../format";
import { Reader } from "../query/reader";
import { readTerms } from "../tools/scenario/terms";
import { insurerOf } from "./banks";
import { readEarned, totalEarned, writeEarned } from "./earned";
import { paramsOf, type Holding, type HoldingDraft } from "./holding";
import { lastMoveOf, NO_MOVE, type Balance } from "./last-move";
import { BETWEEN_NAMES, kindOf, ownersOf } from "./people";
import { resizedOn, SIZES, sizesOf, writeSizes } from "./sizes";
import { percentOn, percentsAsOf, percentsFrom } from "./steps";
import { NO_SUMS, sumsOf, totalOf, writeSums } from "./sums";

/** A holding with every gap filled, and a sentence for each guess that filled one. */
export interface HeldCd extends Held {
  holding: Holding;
  assumed: string[];
}

/** What a broker's CD most often does, which its position file does not say. */
function usualPayout({ opened, matures }: HoldingDraft): Payout | "maturity" {
  return opened && matures <= endDate(opened, months(12)) ? "maturity" : "semiannually";
}

/** A date from which a CD's payments fall on the right days, early enough to hold all of this year's. */
function standInOpening({ matures }: HoldingDraft, payout: Payout, today: IsoDate): IsoDate {
  const year = today.slice(0, 4);
  for (let back = 1; ; back++) {
    const term = months(back * monthsIn(payout));
    const opened = endDate(matures, months(-term.count));
    if (opened < year && endDate(opened, term) === matures) return opened;
  }
}

export function payoutOf(holding: HoldingDraft): Payout | "maturity" {
  return holding.payout ?? (holding.brokered ? usualPayout(holding) : "maturity");
}

/** The months from one credit of a CD that keeps its interest to the next. */
export function monthsToCredit({
  compounding = "daily",
  credited = "monthly",
}: HoldingDraft): number {
  return monthsIn(compoundsEveryDay(compounding) ? credited : compounding);
}

/** Its credits are by the calendar, or months apart from a known day. */
export function creditsAreKnown(holding: HoldingDraft): boolean {
  const { opened, periods } = holding;
  const isCounted = Boolean(opened) || periods === "maturity";
  return periods === "calendar" || (monthsToCredit(holding) > 1 && isCounted);
}

/** The first day whose interest a balance lacks. A bank's balance is that of the last credit, where that day is known. A calendar period includes its last day. */
export function earnsFrom(holding: HoldingDraft, day: IsoDate): IsoDate {
  const { opened, matures, periods = "anniversary" } = holding;
  const every = monthsToCredit(holding);
  if (day >= matures || every === Infinity || !creditsAreKnown(holding)) return day;
  const next = toDayNumber(day) + (periods === "calendar" ? 1 : 0);
  const start = toDayNumber(opened ?? endDate(day, months(-13)));
  const credit = periodEnds(periods, start, toDayNumber(matures)).findLast(
    (end) => end.day <= next && end.count % every === 0,
  );
  return toIsoDate(credit?.day ?? start);
}

/** The day from which a CD that keeps its interest grows, if its figure is a balance of a day after the opening. */
function laterStart(holding: HoldingDraft): IsoDate | undefined {
  const { asOf, opened = "", brokered, earned } = holding;
  // A face value holds no interest.
  if (brokered && opened && !earned) return undefined;
  return payoutOf(holding) === "maturity" && asOf && asOf > opened
    ? earnsFrom(holding, asOf)
    : undefined;
}

/** Whether its figure is an amount that changes only when some is bought or sold, and not a balance. */
export function hasSize(holding: HoldingDraft): boolean {
  return payoutOf(holding) !== "maturity" || Boolean(holding.brokered && !laterStart(holding));
}

export function isUntaxed({ ownership, untaxed }: HoldingDraft): boolean {
  return ownership === "retirement" || untaxed !== undefined;
}

/** A CD does not move in or out of an IRA, so a new kind corrects its past too. */
export function taxedLike(
  before: Holding,
  { ownership, untaxed }: Pick<Holding, "ownership" | "untaxed">,
): Holding {
  return { ...before, ownership, untaxed };
}

/** Whether it has earned taxable interest of which nothing is known. */
export function lacksEarlierInterest(holding: HoldingDraft): boolean {
  const { opened, earned, deposit, percent } = holding;
  const start = laterStart(holding);
  if (!start || isUntaxed(holding)) return false;
  if (!opened || !earned) return true;
  const move = lastMoveOf(holding);
  if (move) return !move.isWhole;
  const held = toDayNumber(start) - toDayNumber(opened);
  const added = totalOf(sumsOf({ added: holding.added }));
  const own = comesTo({ ...quotedIn(holding), deposit: added }, held)
    .neg()
    .plus(deposit);
  return !isAllInterest(totalEarned(earned), own, new Decimal(percent), held);
}

/** Whether taxable payments are counted that may have come before it was bought. */
export function lacksPurchaseDay(holding: HoldingDraft): boolean {
  const { opened, since } = holding;
  return (
    payoutOf(holding) !== "maturity" &&
    !opened &&
    !since &&
    !isUntaxed(holding) &&
    !isZeroCoupon(holding)
  );
}

function wasAddedTo(holding: HoldingDraft): boolean {
  const sizes = sizesOf(holding);
  return sizes.some(({ amount }, index) => amount.lt(sizes[index + 1]?.amount ?? holding.deposit));
}

/** It earns the gap between its cost and its face value, and the list has no cost. */
export function isZeroCoupon({ brokered, percent }: HoldingDraft): boolean {
  return brokered !== undefined && new Decimal(percent).isZero();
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
    !brokered && !compounding && "compounds daily",
    !brokered &&
      payout !== "monthly" &&
      !holding.credited &&
      compoundsEveryDay(compounding ?? "daily") &&
      `interest is credited monthly${start && !holding.periods ? " on the maturity’s day of the month" : ""}, and is taxed in the year of each credit`,
    !brokered && !grace && `a grace period of ${USUAL_GRACE_DAYS} days`,
  ];
  return guesses.filter((guess) => typeof guess === "string");
}

function earliestDay(holding: HoldingDraft, today: IsoDate): IsoDate {
  const known = [holding.asOf ?? today, holding.since, sizesOf(holding)[0]?.until];
  return known.sort()[0] ?? today;
}

/** Whether its credits fall on the maturity's day of the month. Counted from a balance's day, they would move with each new balance. A stand-in opening is already on such a day. */
function countsBack(holding: HoldingDraft): boolean {
  const { brokered, opened, matures, compounding = "daily" } = holding;
  if (payoutOf(holding) !== "maturity") return Boolean(brokered && opened);
  const [start, day] = [laterStart(holding), matures.slice(8)];
  if (!start || start.slice(8) === day) return false;
  return opened?.slice(8) === day || (!brokered && compoundsEveryDay(compounding));
}

/** The same CD, with nothing known of it but a balance. */
export function atBalance(holding: Holding, balance: Balance): Holding {
  const percents = percentsAsOf(holding, balance.asOf);
  return { ...holding, ...percents, ...balance, ...NO_MOVE, earned: undefined };
}

/** Those that its deposit lacks. */
export function laterSums(holding: HoldingDraft): Sum[] {
  const known = laterStart(holding) ? (holding.asOf ?? "") : "";
  return hasSize(holding) ? [] : sumsOf(holding).filter(({ day }) => day > known);
}

/** Those that its balance has in it, but that moved after the credit from which it grows. */
function sumsSinceCredit(holding: Holding): Sum[] {
  const [start, move, { asOf = "", movedOn = "" }] = [
    laterStart(holding),
    lastMoveOf(holding),
    holding,
  ];
  if (!start) return [];
  const known = sumsOf(holding).filter(({ day }) => day > start && day <= asOf);
  if (!move || movedOn <= start) return known;
  const { value } = positionOf(heldCd(atBalance(holding, move.from), move.to.asOf), start);
  return [...known, { amount: value.neg().plus(move.to.deposit), day: movedOn }];
}

export function heldCd(holding: Holding, today: IsoDate): HeldCd {
  const cd = fromItsStart(holding, today);
  const held = sumsSinceCredit(holding);
  const sums = [...held, ...laterSums(holding).filter(({ day }) => day <= today)];
  return sums.length > 0 ? withSums(cd, sums, totalOf(held)) : cd;
}

/** The same CD from the day on which money last moved, as one deposit that comes to the same. */
export function asOneDeposit(cd: HeldCd, today: IsoDate): HeldCd {
  const { holding, terms } = cd;
  if (terms.deposit.eq(holding.deposit)) return cd;
  const asOf = laterSums(holding).at(-1)?.day ?? holding.asOf ?? today;
  const deposit = positionOf(cd, earnsFrom(holding, asOf)).value.toFixed(2);
  return fromItsStart({ ...atBalance(holding, { deposit, asOf }), ...NO_SUMS }, today);
}

function fromItsStart(holding: Holding, today: IsoDate): HeldCd {
  const { brokered, matures } = holding;
  const payout = payoutOf(holding);
  const compounding = holding.compounding ?? (brokered ? "none" : "daily");
  const start =
    laterStart(holding) ??
    holding.opened ??
    (payout === "maturity" ? today : standInOpening(holding, payout, earliestDay(holding, today)));
  const lapsed = start >= matures;
  const opened = lapsed ? endDate(matures, days(-1)) : start;
  const given = { opened, term: durationBetween(toDayNumber(opened), toDayNumber(matures)) };
  const periods = holding.periods ?? (countsBack(holding) ? "maturity" : undefined);
  const terms = readTerms(
    new Reader(
      paramsOf({
        ...holding,
        payout,
        compounding,
        periods,
        ...percentsFrom(holding, opened),
        ...(lapsed && { percent: "0", steps: "" }),
      }),
    ),
    given,
  );
  if (!terms) throw new RangeError("A holding must be read before it is used");
  return {
    holding,
    terms: { ...terms, opened },
    assumed: assumptionsOf(holding),
    insurer: insurerOf(holding),
    ownership: kindOf(holding),
    owners: ownersOf(holding),
    beneficiaries: Number(holding.beneficiaries ?? 1),
    graceDays: Number(holding.grace ?? (brokered ? 0 : USUAL_GRACE_DAYS)),
    brokered: brokered !== undefined,
    untaxed: isUntaxed(holding),
    closed: holding.closed,
    balanceOn: laterStart(holding) && holding.asOf,
    since: payout === "maturity" ? undefined : holding.since,
    sizes: hasSize(holding) ? sizesOf(holding) : [],
    earlier: holding.earned ? readEarned(holding.earned) : [],
  };
}

export function quotedIn({ deposit, percent, kind }: HoldingDraft): Quoted {
  return { deposit: new Decimal(deposit), percent: new Decimal(percent), kind };
}

/** Whether a new figure is one that interest could have made of the old by that day. */
export function hasGrownTo(before: Holding, deposit: string, day: IsoDate): boolean {
  const start = before.asOf ?? before.opened;
  if (!start || day <= start || deposit === before.deposit) return false;
  const held = toDayNumber(day) - toDayNumber(start);
  return canGrowTo(
    new Decimal(deposit),
    new Decimal(before.deposit),
    new Decimal(percentOn(before, day)),
    held,
  );
}

/** What to keep as `earned` when a holding's figure is replaced by that of a later day. */
export function earnedBefore(whole: Holding, day: IsoDate): string | undefined {
  const from = earnsFrom(whole, day);
  // A sum that moved since then has earned nothing that is left behind.
  const holding = { ...whole, ...writeSums(sumsOf(whole).filter((each) => each.day <= from)) };
  const positionAt = (each: Holding): Position => positionOf(heldCd(each, day), day);
  const before = positionAt(holding);
  const deposit =
    payoutOf(holding) === "maturity" && from !== laterStart(holding)
      ? positionOf(before.cd, from).value.toFixed(2)
      : holding.deposit;
  if (new Decimal(deposit).isZero()) return holding.earned;
  const restarted = positionAt({
    ...holding,
    deposit,
    ...percentsAsOf(holding, day),
    asOf: day,
    earned: undefined,
  });
  return writeEarned(interestLeftBehind(before, restarted));
}

/** By how much a typed amount is above the CD's last balance, or with no date of its own, above all that was put in. Nothing if that is not known. */
export function sumTyped(before: Holding, { deposit, asOf }: HoldingDraft): Decimal | undefined {
  const earlier = !asOf && laterStart(before) ? before.earned : "";
  if (hasSize(before) || earlier === undefined) return undefined;
  return totalEarned(earlier).plus(deposit).minus(before.deposit);
}

/** The balance on a day, if a typed amount lacks the interest until then. Nothing if there is none, or it is not known. */
export function withInterestBy(
  before: Holding,
  typed: HoldingDraft,
  day: IsoDate,
): string | undefined {
  const sum = sumTyped(before, typed);
  if (!sum || day < (before.asOf ?? "")) return undefined;
  const whole = positionOf(heldCd(before, day), earnsFrom(before, day))
    .value.plus(sum)
    .minus(totalOf(laterSums(before)));
  return whole.gt(typed.deposit) ? whole.toFixed(2) : undefined;
}

/** With no opening date, payments count from the year of the balance. That year must outlast a later balance. */
export function countsAfter(holding: Holding): IsoDate | undefined {
  const { since, asOf, opened } = holding;
  if (since || opened || !asOf || payoutOf(holding) === "maturity") return since;
  return endDate(`${asOf.slice(0, 4)}-01-01`, days(-1));
}

/** For a CD whose amount changes on a later day: what keeps the old amount's payments. */
export function heldAnewFrom(
  holding: Holding,
  day: IsoDate,
): Pick<Holding, "since" | "sizes" | "earned"> | undefined {
  const { since, asOf, opened, deposit, earned } = holding;
  if (!hasSize(holding) || day <= (resizedOn(holding) ?? since ?? asOf ?? opened ?? day))
    return undefined;
  const sizes = [...sizesOf(holding), { amount: new Decimal(deposit), until: day }];
  return { since: countsAfter(holding), sizes: writeSizes(sizes.slice(-SIZES.most)), earned };
}

export type HeldPosition = Position<HeldCd>;

const known = new WeakMap<Holding, { today: IsoDate; position: HeldPosition }>();

/** Soonest maturity first. A holding that has not changed is not worked out again. */
export function* searchPositions(
  holdings: readonly Holding[],
  today: IsoDate,
): Search<HeldPosition[]> {
  const positions: HeldPosition[] = [];
  for (const holding of holdings) {
    const kept = known.get(holding);
    if (kept?.today !== today) yield;
    const position =
      kept?.today === today ? kept.position : positionOf(heldCd(holding, today), today);
    known.set(holding, { today, position });
    positions.push(position);
  }
  return positions.sort((a, b) => toDayNumber(a.matures) - toDayNumber(b.matures));
}
