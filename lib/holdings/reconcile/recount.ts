import { toDayNumber, type IsoDate } from "../../cd/dates";
import { Decimal, sum } from "../../cd/decimal";
import { comesTo, grewFrom, isAbout } from "../../cd/portfolio/growth";
import { less } from "../../cd/portfolio/position";
import { writeEarned } from "../earned";
import { hasSize, laterSums } from "../crediting";
import { atBalance, lacksEarlierInterest, quotedIn } from "../held";
import type { Holding, HoldingDraft } from "../holding";
import { lastMoveOf, NO_MOVE, writeBetween, type Balance, type Between } from "../last-move";
import { percentsAsOf } from "../steps";
import { across, beforeMove, canRecount, countedAgain, yearsOf } from "./interest-so-far";
import type { Movement } from "./moved-money";

// The interest up to a balance was worked out from the CD's terms, and from the day on which money
// moved and the balance that showed it. Any of them may be corrected.

/** What its interest is worked out from, besides its amounts. */
const TERMS = [
  "percent",
  "kind",
  "steps",
  "opened",
  "matures",
  "compounding",
  "periods",
  "credited",
  "basis",
  "rounding",
];

export function hasOtherTerms(listed: Holding, typed: HoldingDraft): boolean {
  return TERMS.some((name) => typed[name] !== listed[name]);
}

/** Not those of a later term, or of another kind of CD. Rate changes need the same day to count from. */
function correctsTerms(listed: Holding, typed: HoldingDraft): boolean {
  const { opened = "", matures, steps } = typed;
  if (!hasOtherTerms(listed, typed) || hasSize(listed) || hasSize(typed)) return false;
  if (!opened || !listed.opened) return !(opened || listed.opened || steps || listed.steps);
  const known = lastMoveOf(listed)?.to.asOf ?? listed.asOf ?? listed.matures;
  return opened < known && (listed.asOf ?? "") < matures;
}

/** The listed CD as it would be, had it always had the terms of `typed`. */
export function underTerms(listed: Holding, typed: HoldingDraft): Holding {
  if (!correctsTerms(listed, typed)) return listed;
  const { opened = "" } = typed;
  const move = lastMoveOf(listed);
  const from = move && opened && (move.from.asOf === listed.opened || move.from.asOf < opened);
  const mended = {
    ...listed,
    ...Object.fromEntries(TERMS.map((name) => [name, typed[name]])),
    ...(from && { movedBetween: writeBetween({ ...move, from: { ...move.from, asOf: opened } }) }),
  };
  if (!listed.earned) return mended;
  const again = canRecount(listed) && countedAgain(mended);
  return again ? { ...mended, ...again } : listed;
}

/** What `typed` makes of the balance that showed the move. A new figure of a later day is another balance. */
function correctedBalance(
  before: Holding,
  { deposit, asOf }: HoldingDraft,
  { to }: Between,
): Balance | undefined {
  if (!asOf || before.asOf !== to.asOf || before.deposit !== to.deposit) return undefined;
  return asOf <= to.asOf || deposit === before.deposit ? { deposit, asOf } : undefined;
}

/** The CD as it was, with what `typed` corrects of its terms, its sums and its last move. */
export function recounted(stored: Holding, typed: HoldingDraft): Holding {
  const listed = underTerms(stored, typed);
  const sums = { added: typed.added, withdrawn: typed.withdrawn };
  const before = { ...listed, ...sums };
  const was = lastMoveOf(before);
  if (!was) return before;
  if (typed.asOf && typed.asOf <= was.from.asOf) return { ...beforeMove(listed, was), ...sums };
  const balance = correctedBalance(before, typed, was);
  const now = { ...was, to: balance ?? was.to };
  const isAsListed = ["movedOn", "added", "withdrawn"].every(
    (name) => typed[name] === listed[name],
  );
  if (isAsListed && writeBetween(now) === before.movedBetween) return before;
  const [old, mended] = [across(listed, was, before.movedOn), across(before, now, typed.movedOn)];
  return {
    ...before,
    ...(balance && { ...percentsAsOf(before, balance.asOf), ...balance }),
    earned: writeEarned(less([...yearsOf(before), ...yearsOf(mended)], yearsOf(old))),
    movedOn: mended.movedOn,
    movedBetween: mended.movedOn && writeBetween(now),
  };
}

/** For a row that was typed over. One that brings its own count of the interest keeps that. A balance from before the move forgets it. */
export function withRecount(before: Holding, after: Holding): Holding {
  const isTyped = after.earned === before.earned && after.movedBetween === before.movedBetween;
  const { earned, movedOn, movedBetween } = isTyped ? recounted(before, after) : after;
  const isPast = (lastMoveOf({ movedBetween })?.to.asOf ?? "") <= (after.asOf ?? "");
  return { ...after, earned, ...(isPast ? { movedOn, movedBetween } : NO_MOVE) };
}

/** A typo can hide a move: interest explained the balance, and does not explain its correction. */
export function moveRevealed(before: Holding, after: Holding): Movement | undefined {
  const { asOf, deposit, earned, opened, steps, addition } = before;
  if (!asOf || !earned || after.asOf !== asOf || hasSize(before) || (steps ?? addition))
    return undefined;
  const start = lastMoveOf(before)?.to.asOf ?? opened ?? `${earned.slice(0, 4)}-01-01`;
  if (start >= asOf || isAbout(new Decimal(deposit), quotedIn(after))) return undefined;
  const daysSince = (day: IsoDate): number => toDayNumber(asOf) - toDayNumber(day);
  const quoted = quotedIn(before);
  const grown = laterSums(atBalance(before, { deposit, asOf: start }))
    .filter(({ day }) => day <= asOf)
    .map(({ amount, day }) => comesTo({ ...quoted, deposit: amount }, daysSince(day)));
  const rest = quoted.deposit.minus(sum(grown));
  if (rest.lte(0)) return undefined;
  const first = grewFrom({ ...quoted, deposit: rest }, daysSince(start));
  const movedBetween = writeBetween({
    from: { deposit: first.toFixed(2), asOf: start },
    to: { deposit, asOf },
    isWhole: !lacksEarlierInterest(before),
  });
  const noted = { ...before, movedOn: undefined, movedBetween };
  return {
    wasAdded: new Decimal(after.deposit).gt(deposit),
    by: asOf,
    from: start,
    on: (movedOn) => withRecount(noted, { ...after, earned, movedBetween, movedOn }),
  };
}
