import { endDate, toDayNumber, type IsoDate } from "../../cd/dates";
import { shortDate } from "../../format";
import { dateIn } from "../../query/dates";
import { readDuration } from "../../query/durations";
import type { Texts } from "../../query/fields";
import { attempt } from "../../query/text";
import type { Cells } from "./cells";
import { wordsOf } from "./columns";
import { headingOf, type Context } from "./context";
import type { Guesses } from "./guesses";
import { termIn } from "./products";
import { ROLES, type Role } from "./roles";

// Where a row has more dates than an opening and a maturity, or a term that does not fit them.

/** A bank may move a maturity past a weekend, or start a renewal after the grace period. */
const SLACK_DAYS = 16;

const NAMES: readonly Role[] = ["bank", "description", "ownership"];
const A_PRODUCT = /\bcd\b|certificate|product|name|type/i;

function startOf(matures: IsoDate | undefined, term: string): IsoDate | undefined {
  const length = attempt(() => readDuration(term));
  return length && matures && endDate(matures, { ...length, count: -length.count });
}

/** The day on which the row's term would begin, if that is far from its opening date. */
export function startByTerm({ opened, matures, term = "" }: Cells): IsoDate | undefined {
  const [from, to] = [dateIn(opened), dateIn(matures)];
  const readings = [term, ...(/^\d+ ?$/.test(term) ? [`${term} years`, `${term} days`] : [])];
  const starts = readings.flatMap((text) => startOf(to, text) ?? []);
  const fits = (start: IsoDate): boolean =>
    !from || Math.abs(toDayNumber(start) - toDayNumber(from)) <= SLACK_DAYS;
  return starts.some(fits) ? undefined : starts[0];
}

/** With no opening date, a product's name may give the term. A balance needs none, and a name that would start it in the future is of something else. */
export function termByName(cells: Cells, context: Context): string | undefined {
  const {
    row,
    table,
    conventions: { roles },
    today,
  } = context;
  const isDeposit = ROLES.deposit.exact.test(wordsOf(headingOf("deposit", context)));
  if (cells.opened || cells.term || cells.asOf || cells.balance || !isDeposit) return undefined;
  const [term] = row.cells.flatMap((cell, column) => {
    const isName = roles[column]
      ? NAMES.includes(roles[column])
      : A_PRODUCT.test(table.headings[column] ?? "");
    return (isName && termIn(cell)) || [];
  });
  const start = term && startOf(dateIn(cells.matures), term);
  return start && start <= today ? term : undefined;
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
