import { durationBetween, toDayNumber, type IsoDate } from "../cd/dates";
import { EMPTIED } from "../cd/portfolio/moved";
import { numericDate } from "../format";
import { dateIn } from "../query/dates";
import { writeDuration } from "../query/durations";
import type { Field, Texts } from "../query/fields";
import type { Reader } from "../query/reader";
import type { Form } from "../tools/tool";
import { hasSize } from "./crediting";
import { heldCd } from "./held";
import { AS_OF, CLOSED, holdingForm, MOVED_ON, SINCE, type HoldingDraft } from "./holding";
import { lastMoveOf } from "./last-move";
import { refuseSecondOwner } from "./owned-form";
import { resizedOn, SIZES, UNTIL } from "./sizes";
import { ADDED, WITHDRAWN } from "./sums";

function checkMove(reader: Reader, { movedOn, asOf }: HoldingDraft, before: Texts): void {
  const move = lastMoveOf(before);
  if (!move || !movedOn || !asOf) return;
  // A day that the saver never gave is the balance's, and follows it.
  if (movedOn === before.movedOn && movedOn === move.to.asOf) return;
  const [first, last] = [move.from.asOf, asOf < move.to.asOf ? asOf : move.to.asOf];
  if (movedOn < first || movedOn > last)
    reader.refuse(
      MOVED_ON,
      `must be from ${numericDate(first)} to ${numericDate(last)}, between two balances. If no money moved then, leave it empty. Of a later move, we ask when you save`,
    );
}

function checkDays(reader: Reader, draft: HoldingDraft, today: IsoDate, before: Texts): void {
  const { opened = "", matures, closed, since = "", asOf = "" } = draft;
  const check = (within: Reader, field: Field<IsoDate>, first: IsoDate, last: IsoDate): void => {
    const day = within.optional(field);
    if (day && day > today) within.refuse(field, "cannot be after today");
    else if (day && day > last)
      within.refuse(field, `cannot be after the CD ends, on ${numericDate(last)}`);
    else if (day && day < first)
      within.refuse(
        field,
        `cannot be before ${numericDate(first)}, when the CD was opened or bought`,
      );
  };
  const end = closed && closed < matures ? closed : matures;
  check(reader, AS_OF, opened, today);
  check(reader, SINCE, "", end);
  // One that is renewed ahead of time closes at its maturity.
  if (closed !== matures) check(reader, CLOSED, opened, today);
  const held = [
    // A sheet's closed row has the day of the import. But `earned` is a sum for each year, and cannot be cut at a day.
    { day: before.closed && !before.earned ? "" : asOf, what: "the date of its balance" },
    { day: resizedOn(draft) ?? "", what: "when its amount changed" },
  ].find(({ day }) => end < matures && end < day && day <= today);
  if (held && !reader.failed(CLOSED.name))
    reader.refuse(
      CLOSED,
      `cannot be before ${numericDate(held.day)}, ${held.what}. If that day is wrong, correct it too`,
    );
  checkMove(reader, draft, before);
  for (const { rows, day } of [ADDED, WITHDRAWN])
    reader.rows(rows, (row) => check(row, day, opened, end));
  reader.rows(SIZES, (row) => check(row, UNTIL, since > opened ? since : opened, matures));
  if (draft.sizes && !hasSize(draft))
    reader.report(
      SIZES.name,
      "Earlier amounts are for a CD that pays its interest out. For this one, give its balance and the date of that",
    );
}

function checkSums(reader: Reader, draft: HoldingDraft, today: IsoDate): void {
  const { added, withdrawn } = draft;
  if ((added ?? withdrawn) && hasSize(draft))
    reader.report(
      added ? ADDED.rows.name : WITHDRAWN.rows.name,
      "Sums are for a bank’s CD that keeps its interest. For this one, remove them, and use “Add earlier amount” under “Date of the balance”",
    );
  else if (withdrawn && heldCd({ ...draft, id: "" }, today).terms.deposit.lte(EMPTIED))
    reader.report(
      WITHDRAWN.rows.name,
      "That is more than the CD held. If you took it all out, give the day of closing",
    );
}

/** A rate change is kept as a time, but a saver knows its day. A unit may have been put after it. */
function withStepTimes({ opened, asOf, steps }: Texts): Texts {
  const origin = dateIn(opened) ?? dateIn(asOf);
  if (!origin || !steps) return {};
  const timed = steps.replace(/[^;:]+(?=:)/g, (cell) => {
    const day = dateIn(cell.replace(/(?<=\d) ?[dmy][a-z]*$/, ""));
    return day && day > origin
      ? writeDuration(durationBetween(toDayNumber(origin), toDayNumber(day)))
      : cell;
  });
  return { steps: timed };
}

/** The form as the saver types in it. What is stored is not held to these rules, since it must always open. `before` is what the form was opened with. */
export function holdingFormOn(today: IsoDate, before: Texts): Form<HoldingDraft, HoldingDraft> {
  return {
    ...holdingForm,
    complete: withStepTimes,
    read(reader) {
      const draft = holdingForm.read(reader);
      if (draft && reader.errors.length === 0) checkDays(reader, draft, today, before);
      if (draft && reader.errors.length === 0) checkSums(reader, draft, today);
      if (draft) refuseSecondOwner(reader, draft);
      return draft;
    },
  };
}
