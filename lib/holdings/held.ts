import { compoundsEveryDay, monthsIn } from "../cd/calendar-method";
import { durationBetween, endDate, toDayNumber, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days, months } from "../cd/duration";
import { comesTo, isAllInterest, type Quoted } from "../cd/portfolio/growth";
import { depositFor, withSums, type Sum } from "../cd/portfolio/moved";
import { positionOf, USUAL_GRACE_DAYS, type Held, type Position } from "../cd/portfolio/position";
import type { Search } from "../cd/search";
import type { Payout } from "../cd/terms";
import { Reader } from "../query/reader";
import { readTerms } from "../tools/scenario/terms";
import { assumptionsOf } from "./assumptions";
import { insurerOf } from "./banks";
import {
  creditsAreKnown,
  earnsFrom,
  hasSize,
  isUntaxed,
  isZeroCoupon,
  laterStart,
  laterSums,
  payoutOf,
} from "./crediting";
import { readEarned, totalEarned } from "./earned";
import { paramsOf, type Holding, type HoldingDraft } from "./holding";
import { lastMoveOf, NO_MOVE, type Balance } from "./last-move";
import { kindOf, ownersOf } from "./people";
import { sizesOf } from "./sizes";
import { percentsAsOf, percentsFrom } from "./steps";
import { NO_SUMS, sumsOf, totalOf } from "./sums";

/** A holding with every gap filled, and a sentence for each guess that filled one. */
export interface HeldCd extends Held {
  holding: Holding;
  assumed: string[];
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
  if (opened?.slice(8) === day) return true;
  return !brokered && compoundsEveryDay(compounding) && !creditsAreKnown(holding);
}

/** The same CD, with nothing known of it but a balance. */
export function atBalance(holding: Holding, balance: Balance): Holding {
  const percents = percentsAsOf(holding, balance.asOf);
  return { ...holding, ...percents, ...balance, ...NO_MOVE, earned: undefined };
}

/** The balance that a bank shows on a day: that of the last credit, with the sums since. */
export function postedOn(holding: Holding, day: IsoDate, credit: IsoDate): Decimal {
  const sums = laterSums(holding).filter((each) => each.day <= day);
  if (credit === laterStart(holding)) return totalOf(sums).plus(holding.deposit);
  const { value } = positionOf(heldCd(holding, credit), credit);
  return totalOf(sums.filter((each) => each.day > credit)).plus(value);
}

/** Those that its balance has in it, but that moved after the credit from which it grows. */
function sumsSinceCredit(holding: Holding): Sum[] {
  const { asOf = "", movedOn = "" } = holding;
  const [start, move] = [laterStart(holding), lastMoveOf(holding)];
  if (!start) return [];
  const known = sumsOf(holding).filter(({ day }) => day > start && day <= asOf);
  if (!move || movedOn <= start) return known;
  const value = postedOn(atBalance(holding, move.from), move.to.asOf, start);
  return [...known, { amount: value.neg().plus(move.to.deposit), day: movedOn }];
}

export function heldCd(holding: Holding, today: IsoDate): HeldCd {
  const cd = fromItsStart(holding, today);
  const held = sumsSinceCredit(holding);
  const { closed = today } = holding;
  const sums = [...held, ...laterSums(holding).filter(({ day }) => day <= today && day <= closed)];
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

/** The same CD from its opening, with the deposit that its balance and its sums point to. Nothing if they cannot tell. */
export function atOpening(holding: Holding): Holding | undefined {
  const start = laterStart(holding);
  if (!start) return holding;
  if (!holding.opened || holding.addition || start >= holding.matures) return undefined;
  const opening = { ...holding, ...NO_MOVE, asOf: undefined, earned: undefined };
  const deposit = depositFor(
    fromItsStart(opening, start).terms,
    sumsOf(holding).filter(({ day }) => day <= start),
    new Decimal(holding.deposit).minus(totalOf(sumsSinceCredit(holding))),
    start,
  );
  return deposit.gt(0) ? { ...opening, deposit: deposit.toFixed(2) } : undefined;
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
