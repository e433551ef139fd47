import { endDate, type IsoDate } from "../cd/dates";
import type { Decimal } from "../cd/decimal";
import { days } from "../cd/duration";
import { shortDate } from "../format";
import type { Field } from "../query/fields";
import { revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import type { Holding, HoldingDraft } from "./holding";
import { dayField, spanWords } from "./reconcile/day-field";
import { firstDayOf, movementBetween, turnsOnDay, whenMoved } from "./reconcile/moved-money";
import { moveRevealed, recounted } from "./reconcile/recount";
import { editedInto, editFor } from "./saving";
import { sumsOf, writeSums } from "./sums";

// Before the form saves an amount by which money was added or taken out, it asks when that was.

export interface MovedQuestion {
  question: string;
  facts: string;
  /** Reads a day, and gives the edit that goes with it. */
  field: Field<Edit>;
}

/** What saving does, or what it asks first. With both, the question may be left unanswered. */
export interface Saving {
  edit?: Edit;
  asks?: MovedQuestion;
}

export interface Choice {
  question: string;
  hint?: string;
  /** By their words. */
  ways: Record<string, () => Saving>;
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
  const changed = turnsOnDay(moved.on, first, moved.by);
  if (!changed) return undefined;
  return {
    question: whenMoved(editing, moved),
    facts: `Interest alone does not explain that amount, and the day changes ${changed}. Without one, it counts from ${shortDate(moved.by)}. If no money moved, check the percent and the earlier amount, and date this one when the bank last added interest.`,
    field: editingField(first, moved.by, today, (day) => revising(editing, moved.on(day))),
  };
}

export function savingOf(typed: HoldingDraft, entering: Entering, today: IsoDate): Saving {
  return { edit: editFor(typed, entering, today), asks: movedQuestion(typed, entering, today) };
}

/** The typed amount goes back to what it was, and the difference is kept as a sum with its day. */
export function savingSum(
  amount: Decimal,
  typed: HoldingDraft,
  entering: Entering & { editing: Holding },
  today: IsoDate,
): Saving {
  const { editing } = entering;
  const { deposit, asOf, opened = today, closed = today, matures } = editing;
  const [last = today] = [today, closed, matures].sort();
  const on = (day: IsoDate): Edit => {
    const sums = writeSums([...sumsOf(typed), { amount, day }]);
    return editFor({ ...typed, deposit, asOf, ...sums }, entering, today);
  };
  return {
    asks: {
      question: whenMoved(editing, { wasAdded: amount.gt(0) }),
      facts:
        "The day changes your balance and your interest. If you don’t know it, go back and give the bank’s balance.",
      field: editingField(asOf ? endDate(asOf, days(1)) : opened, last, today, on),
    },
  };
}
