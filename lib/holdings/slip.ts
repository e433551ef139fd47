import type { IsoDate } from "../cd/dates";
import { Decimal } from "../cd/decimal";
import { money, shortDate } from "../format";
import { inTurn, revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import { atBalance } from "./held";
import type { Holding, HoldingDraft } from "./holding";
import { balanceAtCredit } from "./last-credit";
import { lastMoveOf } from "./last-move";
import { savingOf, type Choice, type Saving } from "./moved-question";
import { beforeMove } from "./reconcile/interest-so-far";
import { movementBetween } from "./reconcile/moved-money";

// A mistyped balance looks like money that moved, and the next one like money that moved back.

function following(first: Edit, { edit, asks }: Saving): Saving {
  return {
    edit: edit && inTurn([first, edit]),
    asks: asks && {
      ...asks,
      field: {
        ...asks.field,
        read: (text) => inTurn([first, asks.field.read(text)]),
      },
    },
  };
}

/** Nothing, unless the typed balance turns back the move that the list's own showed. */
export function ofASlip(
  typed: HoldingDraft,
  entering: Entering & { editing: Holding },
  today: IsoDate,
): Choice | undefined {
  const { editing } = entering;
  const { deposit, asOf } = typed;
  const move = lastMoveOf(editing);
  if (!asOf || !move || move.to.asOf !== editing.asOf) return undefined;
  const earlier = beforeMove(editing, move);
  const back = movementBetween(editing, atBalance(editing, { deposit, asOf }));
  if (!back || back.wasAdded === movementBetween(earlier, editing)?.wasAdded) return undefined;

  const unmoved = { ...typed, movedOn: undefined };
  const inItsPlace = [balanceAtCredit(earlier, unmoved) ?? [], { deposit, asOf }]
    .flat()
    .map((balance): [string, () => Saving] => [
      `No: replace it with this, as of ${shortDate(balance.asOf)}`,
      () =>
        following(
          revising(editing, earlier),
          savingOf({ ...unmoved, ...balance }, { ...entering, editing: earlier }, today),
        ),
    ]);
  return {
    question: `Was ${money(new Decimal(editing.deposit))} on ${shortDate(move.to.asOf)} right?`,
    hint: `If it was, money was ${back.wasAdded ? "taken out before that day and added" : "added before that day and taken out"} after it.`,
    ways: {
      ...Object.fromEntries(inItsPlace),
      "Yes: keep it, and save this too": () => savingOf(typed, entering, today),
    },
  };
}
