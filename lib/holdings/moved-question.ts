import type { IsoDate } from "../cd/dates";
import type { Decimal } from "../cd/decimal";
import { balanceWith } from "../cd/portfolio/moved";
import { money, shortDate } from "../format";
import type { Field } from "../query/fields";
import { revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import { earnsFrom, heldCd } from "./held";
import type { Holding, HoldingDraft } from "./holding";
import { dayField, spanWords } from "./reconcile/day-field";
import {
  firstDayOf,
  inBalance,
  movementBetween,
  turnsOnDay,
  whenMoved,
} from "./reconcile/moved-money";
import { moveRevealed, recounted } from "./reconcile/recount";
import { editedInto } from "./saving";

// Before the form saves an amount by which money was added or taken out, it asks when that was.

export interface MovedQuestion {
  question: string;
  facts: string;
  /** Reads a day, and gives the edit that goes with it. */
  field: Field<Edit>;
}

/** What saving does, unless a question that comes first is answered. */
export interface Saving {
  edit: Edit;
  asks?: MovedQuestion;
}

function editingField(
  first: IsoDate,
  last: IsoDate,
  today: IsoDate,
  on: (day: IsoDate) => Edit,
): Field<Edit> {
  const field = dayField(first, last, {
    label: "It was on",
    hint: `Some day ${spanWords(first, last)}`,
    calendar: last === today ? "today" : "picker",
  });
  return { ...field, show: undefined, read: (text) => on(field.read(text)) };
}

/** Of a later amount that interest does not explain. */
export function movedQuestion(
  typed: HoldingDraft,
  entering: Entering,
  today: IsoDate,
): MovedQuestion | undefined {
  const { editing } = entering;
  if (!editing || typed.deposit === editing.deposit) return undefined;
  if (typed.sizes !== editing.sizes) return undefined;
  const edited = editedInto(typed, editing, entering, today);
  const moved = movementBetween(recounted(editing, typed), edited) ?? moveRevealed(editing, edited);
  if (!moved) return undefined;
  const first = firstDayOf(moved, editing.asOf ?? editing.opened ?? moved.by);
  const changed = first < moved.by && turnsOnDay(moved.on(first), moved.on(moved.by), moved.by);
  if (!changed) return undefined;
  return {
    question: whenMoved(editing, moved),
    facts: `Interest alone does not explain that amount, and the day changes ${changed}. Without one, it counts from ${shortDate(moved.by)}.`,
    field: editingField(first, moved.by, today, (day) => revising(editing, moved.on(day))),
  };
}

/** For a sum that the saver knows, of which we work out today's balance. */
export function savingSum(
  sum: Decimal,
  typed: HoldingDraft,
  entering: Entering & { editing: Holding },
  today: IsoDate,
): Saving {
  const { editing } = entering;
  const { terms } = heldCd(editing, today);
  const balanceIf = (day: IsoDate): Decimal =>
    balanceWith(terms, sum, day, earnsFrom(editing, today));
  const on = (day: IsoDate): Edit => {
    const told = { ...typed, asOf: today, deposit: balanceIf(day).toFixed(2) };
    const edited = editedInto(told, editing, entering, today);
    const moved = inBalance(recounted(editing, told), edited, { isKnown: true });
    return revising(editing, moved?.on(day) ?? edited);
  };
  return {
    edit: on(today),
    asks: {
      question: whenMoved(editing, { wasAdded: sum.gt(0) }),
      facts: `The day changes your balance. Without one, it counts from today, and makes ${money(balanceIf(today))}.`,
      field: editingField(editing.asOf ?? terms.opened, today, today, on),
    },
  };
}
