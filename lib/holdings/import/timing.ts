import { endDate, toDayNumber, type IsoDate } from "../../cd/dates";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import { readDuration } from "../../query/durations";
import type { Texts } from "../../query/fields";
import { attempt } from "../../query/text";
import type { Cells } from "./cells";
import type { Guesses } from "./guesses";

// Where a row has more dates than an opening and a maturity, or a term that does not fit them.

/** A bank may move a maturity past a weekend, or start a renewal after the grace period. */
const SLACK_DAYS = 16;

/** The day on which the row's term would begin, if that is far from its opening date. */
export function startByTerm({ opened, matures, term = "" }: Cells): IsoDate | undefined {
  const [from, to] = [dateIn(opened), dateIn(matures)];
  const readings = [term, ...(/^\d+ ?$/.test(term) ? [`${term} years`, `${term} days`] : [])];
  const starts = readings.flatMap((text) => {
    const length = attempt(() => readDuration(text));
    return length && to ? endDate(to, { ...length, count: -length.count }) : [];
  });
  const fits = (start: IsoDate): boolean =>
    !from || Math.abs(toDayNumber(start) - toDayNumber(from)) <= SLACK_DAYS;
  return starts.some(fits) ? undefined : starts[0];
}

export function timingOf(cells: Cells, row: number, guesses: Guesses): Texts {
  const [opened, matures, renewed, graceEnds] = [
    cells.opened,
    cells.matures,
    cells.renewed,
    cells.graceEnds,
  ].map(dateIn);
  if (!matures) return {};
  const grace = graceEnds && String(toDayNumber(graceEnds) - toDayNumber(matures));
  const hasRenewed = renewed && renewed < matures && renewed > (opened ?? "");
  const start = hasRenewed ? renewed : startByTerm(cells);
  const cause = hasRenewed ? "has renewed" : "has a term that does not fit its dates";
  const startsThen =
    start &&
    (!opened ||
      guesses.whether(
        {
          id: `start ${opened} ${start}`,
          row,
          field: "opened",
          message: `Row ${row} ${cause}. From which day does its amount earn this percent?`,
        },
        `${shortDate(start)}, when this term began`,
        `${shortDate(opened)}, its opening date`,
        Boolean(hasRenewed),
      ));
  return { ...(grace && { grace }), ...(startsThen && { opened: start, term: undefined }) };
}
