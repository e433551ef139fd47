import type { IsoDate } from "../cd/dates";
import { shortDate } from "../format";
import type { Field } from "../query/fields";
import { revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import { isUntaxed } from "./held";
import type { HoldingDraft } from "./holding";
import { dayField, spanWords } from "./reconcile/day-field";
import { firstDayOf, movementBetween, whenMoved } from "./reconcile/moved-money";
import { moveRevealed, recounted } from "./reconcile/recount";
import { editedInto } from "./saving";

// Before the form saves an amount by which money was added or taken out, it asks when that was.

export interface MovedQuestion {
  question: string;
  facts: string;
  /** Reads a day, and gives the edit that goes with it. */
  field: Field<Edit>;
}

/** Of a later amount that interest does not explain. */
export function movedQuestion(
  typed: HoldingDraft,
  entering: Entering,
  today: IsoDate,
): MovedQuestion | undefined {
  const { editing } = entering;
  if (!editing || typed.deposit === editing.deposit || isUntaxed(typed)) return undefined;
  if (typed.sizes !== editing.sizes) return undefined;
  const edited = editedInto(typed, editing, entering, today);
  const moved = movementBetween(recounted(editing, typed), edited) ?? moveRevealed(editing, edited);
  if (!moved) return undefined;
  const first = firstDayOf(moved, editing.asOf ?? editing.opened ?? moved.by);
  if (first >= moved.by) return undefined;
  const field = dayField(first, moved.by, {
    label: "It was on",
    hint: `Some day ${spanWords(first, moved.by)}`,
  });
  return {
    question: whenMoved(editing, moved),
    facts: `Interest alone does not explain that amount, and the day changes your taxable interest. Without one, it counts from ${shortDate(moved.by)}.`,
    field: {
      ...field,
      show: undefined,
      read: (text) => revising(editing, moved.on(field.read(text))),
    },
  };
}
