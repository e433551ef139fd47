import type { IsoDate } from "../../cd/dates";
import { datesBeside, dateIn } from "../../query/dates";

/**
 * Statements print 9/30. Such a day takes its year from the line beside it, in either order of
 * lines, and is always after the date of the balance. One with no dated neighbor stays unread.
 */
export function datesOfLines(texts: readonly string[], from?: IsoDate): (IsoDate | undefined)[] {
  const dates = texts.map((text) => dateIn(text));
  const places = [...texts.keys()];
  for (const order of [places, places.toReversed()]) {
    let beside = from;
    for (const place of order) {
      const near = beside ? datesBeside(texts[place] ?? "", beside) : [];
      beside =
        (dates[place] ??= near.findLast((date) => !dates.includes(date) && date > (from ?? ""))) ??
        beside;
    }
  }
  return dates;
}

/** The date of the balance, which takes a year that it lacks from the oldest credit. */
export function dateOfBalance(text: string, lines: readonly string[]): IsoDate | undefined {
  const [oldest] = datesOfLines(lines)
    .filter((date) => date !== undefined)
    .sort();
  return dateIn(text) ?? (oldest && datesBeside(text, oldest).find((date) => date <= oldest));
}
