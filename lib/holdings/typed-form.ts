import type { IsoDate } from "../cd/dates";
import { numericDate } from "../format";
import type { Field } from "../query/fields";
import type { Reader } from "../query/reader";
import type { Form } from "../tools/tool";
import { hasSize } from "./held";
import { AS_OF, CLOSED, holdingForm, SINCE, type HoldingDraft } from "./holding";
import { SIZES, UNTIL } from "./sizes";

function checkDays(reader: Reader, draft: HoldingDraft, today: IsoDate, earned?: string): void {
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
  // The interest up to that balance is kept as a sum for each year, and cannot be cut at a day.
  if (earned && end < matures && end < asOf && !reader.failed(CLOSED.name))
    reader.refuse(CLOSED, `cannot be before ${numericDate(asOf)}, the date of its balance`);
  reader.rows(SIZES, (row) => check(row, UNTIL, since > opened ? since : opened, end));
  if (draft.sizes && !hasSize(draft))
    reader.report(
      SIZES.name,
      "Earlier amounts are for a CD that pays its interest out. For this one, give its balance and the date of that",
    );
}

/** The form as the saver types in it. What is stored is not held to these rules, since it must always open. `earned` is the CD's, and has no field. */
export function holdingFormOn(today: IsoDate, earned?: string): Form<HoldingDraft, HoldingDraft> {
  return {
    ...holdingForm,
    read(reader) {
      const draft = holdingForm.read(reader);
      if (draft && reader.errors.length === 0) checkDays(reader, draft, today, earned);
      return draft;
    },
  };
}
