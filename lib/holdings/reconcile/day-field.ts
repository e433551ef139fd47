import type { IsoDate } from "../../cd/dates";
import { numericDate } from "../../format";
import { datesBeside, readDate } from "../../query/dates";
import type { Field } from "../../query/fields";
import { refuse } from "../../query/text";
import { dateField } from "../../tools/scenario/fields";

export function spanWords(first: IsoDate, last: IsoDate): string {
  return `from ${numericDate(first)} to ${numericDate(last)}`;
}

/** For a day that a file leaves open, between two that are known. */
export function dayField(
  first: IsoDate,
  last: IsoDate,
  words: Pick<Field, "label" | "hint" | "picks" | "calendar">,
): Field<IsoDate> {
  const read = (text: string): IsoDate => {
    const day = datesBeside(text, last)[0] ?? readDate(text);
    return day < first || day > last
      ? refuse(`must be ${spanWords(first, last)}, going by the dates that we have`)
      : day;
  };
  return { ...dateField({ name: "day", subject: "The day", calendar: "picker", ...words }), read };
}
