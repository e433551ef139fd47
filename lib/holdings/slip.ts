import type { IsoDate } from "../cd/dates";
import { shortDate } from "../format";
import { inTurn, revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import type { Holding, HoldingDraft } from "./holding";
import { balanceAtCredit } from "./last-credit";
import { savingOf, type Choice, type Saving } from "./moved-question";
import { turnedBack } from "./reconcile/turned-back";

// The form's ways to save a balance that casts doubt on an earlier one.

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

export function ofASlip(
  typed: HoldingDraft,
  entering: Entering & { editing: Holding },
  today: IsoDate,
): Choice | undefined {
  const { editing } = entering;
  const { deposit, asOf } = typed;
  const doubt = asOf ? turnedBack(editing, { deposit, asOf }) : undefined;
  if (!asOf || !doubt) return undefined;
  const { question, hint, earlier } = doubt;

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
    question,
    hint,
    ways: {
      ...Object.fromEntries(inItsPlace),
      "Yes: keep it, and save this too": () => savingOf(typed, entering, today),
    },
  };
}
