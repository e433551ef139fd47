import { endDate, toDayNumber, type IsoDate } from "../../cd/dates";
import { Decimal } from "../../cd/decimal";
import { days } from "../../cd/duration";
import { daysBehind, isAbout } from "../../cd/portfolio/growth";
import { positionOf } from "../../cd/portfolio/position";
import { groupDigits, money, numericDate } from "../../format";
import type { Field, Option } from "../../query/fields";
import { moneyField } from "../../tools/scenario/fields";
import { hasSize } from "../crediting";
import { heldCd, quotedIn, taxedLike } from "../held";
import { earnedBefore, heldAnewFrom, withInterestBy } from "../later-balance";
import type { Holding } from "../holding";
import { balanceAtCredit, balanceOn } from "../last-credit";
import type { Balance } from "../last-move";
import { resizedOn } from "../sizes";
import { percentsAsOf } from "../steps";
import type { Change, Changed } from "./change";
import { dayField } from "./day-field";
import { withMoveNoted } from "./moved-money";
import { reratingOf } from "./new-percent";
import { canRecount } from "./interest-so-far";
import { tradeIn, type Trade } from "./trade";

// A sheet that was typed over shows a new figure, but not since when it has been true.

/** The two likeliest answers are a tap each. */
function sinceField(what: string, start: IsoDate, last: IsoDate, today: IsoDate): Field<IsoDate> {
  return dayField(start, last, {
    label: `Since when is that the ${what}?`,
    hint: `If it was always so, from the start: ${numericDate(start)}`,
    picks: [
      { value: numericDate(last), label: last === today ? "Today" : numericDate(last) },
      { value: numericDate(start), label: "From the start" },
    ],
  });
}

/** A saver who adds money raises the figure in their sheet, and one who reads a statement writes the balance there. */
function balanceOf(before: Holding, after: Holding, whole?: string): Trade {
  const written = money(new Decimal(after.deposit));
  const pick = (amount: string, label: string): Option => ({ value: groupDigits(amount), label });
  const field = moneyField({
    name: "balance",
    label: "What was its balance on that day?",
    subject: "The balance",
    hint: whole
      ? `If ${written} lacks the interest until then, it was ${money(new Decimal(whole))}`
      : `If ${written} lacks the interest until then, add that`,
    picks: [...(whole ? [pick(whole, "With interest")] : []), pick(after.deposit, "As written")],
  });
  return {
    field: { ...field, show: undefined, read: (text) => field.read(text).toFixed(2) },
    on: (deposit) => withMoveNoted(before, { ...after, deposit }),
  };
}

/** An amount that was typed over, with no later date beside it, may correct the old one or be a later day's. */
function redatingOf(change: Changed, today: IsoDate): Trade | undefined {
  const { before, after } = change;
  const isAmountAlone =
    after.deposit !== before.deposit &&
    after.opened === before.opened &&
    (after.asOf ?? "") <= (before.asOf ?? "") &&
    (before.sizes ?? "").startsWith(after.sizes ?? "");
  const start = resizedOn(after) ?? after.since ?? after.asOf ?? after.opened ?? today;
  if (!isAmountAlone || start >= today || after.closed) return undefined;
  const isBoth = after.percent !== before.percent && !hasSize(before);
  const field = sinceField(isBoth ? "amount and percent" : "amount", start, today, today);
  const from = (day: IsoDate): Partial<Holding> | undefined => {
    if (hasSize(before)) return heldAnewFrom(before, day) ?? { sizes: before.sizes };
    const earned = day < (before.asOf ?? "") ? undefined : earnedBefore(before, day);
    return { ...percentsAsOf(after, day), asOf: day, asOfGuessed: undefined, earned };
  };
  const on = (day: IsoDate): Holding => (day > start ? { ...after, ...from(day) } : after);
  const next = (day: IsoDate): Trade | undefined => {
    if (hasSize(before)) return undefined;
    return day > start
      ? balanceOf(before, on(day), withInterestBy(before, after, day))
      : tradeIn({ ...change, lastSeen: start }, today);
  };
  return { field, on, next };
}

function redated({ before, after }: Changed, balance: Balance): Holding {
  const { asOf } = balance;
  const isAsListed = asOf === (before.asOf ?? before.opened);
  // A figure that has never changed shows no interest, whatever its day.
  const isBare = balance.deposit === before.deposit && !before.earned;
  return {
    ...after,
    ...(before.steps && percentsAsOf(before, asOf)),
    ...balance,
    asOfGuessed: isAsListed ? before.asOfGuessed : undefined,
    earned: isAsListed || isBare ? before.earned : earnedBefore(taxedLike(before, after), asOf),
  };
}

/** A statement's day, or today, may be well after the last credit. */
function creditDayOf(change: Changed): Trade | undefined {
  const { before, after } = change;
  const { deposit, asOf } = after;
  const likely = balanceAtCredit(before, after)?.asOf;
  if (!likely || !asOf) return undefined;
  const field = dayField(likely, asOf, {
    label: "When did the bank last add interest?",
    hint: `That balance has the interest up to ${numericDate(likely)}. If it has all of it, give ${numericDate(asOf)}`,
  });
  return {
    field,
    likely,
    on: (day) => redated(change, balanceOn(before, { deposit, asOf }, day)),
  };
}

/** A balance with no date is today's only if it is what the CD has come to. Any other may be a statement's, with or without money that moved. */
function statementDayOf(change: Changed, today: IsoDate): Trade | undefined {
  const { before, after, incoming } = change;
  const first = before.asOf ?? before.opened ?? today;
  const isUndated = incoming.asOf === today && !incoming.earned && after.deposit !== before.deposit;
  if (!isUndated || hasSize(after) || first >= today || after.matures <= today) return undefined;
  const { value } = positionOf(heldCd(before, today), heldCd(after, today).terms.opened);
  const behind = daysBehind(quotedIn(after), value);
  if (behind === 0) return undefined;
  const fits = behind > 0 && behind < toDayNumber(today) - toDayNumber(first);
  const reached = fits ? endDate(today, days(-behind)) : undefined;
  const hint = reached
    ? `If no money was taken out, it came to that on about ${numericDate(reached)}`
    : "If it is from a statement, give that statement’s day";
  const field = dayField(before.asOf ?? endDate(first, days(1)), today, {
    label: "On which day was that its balance?",
    hint: before.asOf ? `${hint}. If it corrects the last figure, ${numericDate(first)}` : hint,
    picks: [
      ...(reached ? [{ value: numericDate(reached), label: numericDate(reached) }] : []),
      { value: numericDate(today), label: "Today" },
    ],
  });
  const on = (asOf: IsoDate): Holding => redated(change, { deposit: after.deposit, asOf });
  return {
    field,
    likely: isAbout(value, quotedIn(after)) ? reached : undefined,
    on,
    next: (asOf) => tradeIn({ ...change, after: on(asOf) }, today),
  };
}

/** Of an amount or a percent that a row has in place of the list's. */
export function redatingIn(change: Change, today: IsoDate): Trade | undefined {
  if (change.kind !== "changed") return undefined;
  const rerating = reratingOf(change, today);
  if (!rerating)
    return redatingOf(change, today) ?? statementDayOf(change, today) ?? creditDayOf(change);
  const { start, by, on } = rerating;
  const field = sinceField("percent", start, by, today);
  const { before } = change;
  const keepsItsTax = !hasSize(before) && before.asOf !== undefined && !canRecount(before);
  return {
    field: keepsItsTax
      ? {
          ...field,
          hint: `If it was so by ${numericDate(start)}, choose From the start. Earlier tax stays as it was counted`,
        }
      : field,
    on: (day) => on(day).after,
    next: (day) => tradeIn({ ...change, ...on(day) }, today),
  };
}
