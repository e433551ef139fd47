import { endDate, type IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { daysBehind } from "../cd/portfolio/growth";
import {
  creditsAreKnown,
  earnsFrom,
  hasSize,
  isTakenForMonthly,
  lastPeriodEnd,
  laterSums,
  monthsToCredit,
} from "./crediting";
import { postedOn, quotedIn } from "./held";
import type { Holding, HoldingDraft } from "./holding";
import type { Balance } from "./last-move";
import { totalOf } from "./sums";

// A bank's balance lacks the interest since its last credit. An earlier figure can show when that was.

const MONTHS_APART = [1, 3, 6, 12];

/** On the day of a credit, a bank may not show it yet. A calendar period's last day counts with the next. */
function creditBeforeLast(holding: HoldingDraft, day: IsoDate): IsoDate[] {
  const last = earnsFrom(holding, day);
  const isDue = last >= day && last !== holding.opened;
  return isDue ? [earnsFrom(holding, endDate(last, days(-2)))] : [];
}

/** The last day by each of the ways in which banks add interest, and the opening, since some add none before maturity. */
export function likelyCredits(holding: HoldingDraft, day: IsoDate): IsoDate[] {
  const { opened } = holding;
  if (hasSize(holding)) return [];
  const every = monthsToCredit(holding);
  if (creditsAreKnown(holding) && every < Infinity) return creditBeforeLast(holding, day);
  if (every > 1) return opened ? [opened] : [];
  const spans = isTakenForMonthly(holding) ? [...MONTHS_APART, ...(opened ? [Infinity] : [])] : [1];
  return ([opened ? "anniversary" : "maturity", "calendar"] as const).flatMap((periods) =>
    spans.map((span) => lastPeriodEnd(holding, periods, span, day)),
  );
}

/** The same figure as the balance of an earlier day, on which it has the interest up to then. */
export function balanceOn(before: Holding, { deposit, asOf }: Balance, day: IsoDate): Balance {
  const since = laterSums(before).filter((each) => each.day > day && each.day <= asOf);
  return { deposit: new Decimal(deposit).minus(totalOf(since)).toFixed(2), asOf: day };
}

/** Banks differ in whether a credit has its own day's interest. */
const MOST_DAYS_APART = 1;

/** Nothing, unless a later figure is just what the CD had come to at a credit before its day. */
export function balanceAtCredit(before: Holding, after: HoldingDraft): Balance | undefined {
  const { deposit, asOf = "", addition } = after;
  const known = before.asOf ?? before.opened ?? asOf;
  if (asOf <= known || asOf >= before.matures || hasSize(after) || addition) return undefined;
  const daysFrom = (credit: IsoDate): number =>
    Math.abs(daysBehind(quotedIn(after), postedOn(before, asOf, credit)));
  if (daysFrom(asOf) <= MOST_DAYS_APART) return undefined;
  const [day] = likelyCredits(before, asOf)
    .filter((credit) => credit >= known && daysFrom(credit) <= MOST_DAYS_APART)
    .sort((a, b) => daysFrom(a) - daysFrom(b));
  const balance = day ? balanceOn(before, { deposit, asOf }, day) : undefined;
  return balance && new Decimal(balance.deposit).gt(0) ? balance : undefined;
}
