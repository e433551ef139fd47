import { holdsLeapDay, toDayNumber } from "../../cd/dates";
import type { StatementResult } from "../../cd/statement/check";
import { money, shortDate, yieldPercent } from "../../format";
import { LEAP_YEAR_NOTICE } from "../finding-words";
import { percentNotices } from "../scenario/words";

/** A stretch this long between two credits may hide one that was left out. */
const USUAL_GAP_DAYS = 45;

/** In points of APY: how far one rate's credits stray from each other, and the least that a rate changes. */
const [STRAY, LEAST_CHANGE] = [0.03, 0.1];

function rateChangeNotices(lines: StatementResult["lines"]): string[] {
  const [first, before, last] = [lines[0], lines.at(-2), lines.at(-1)].map(
    (line) => line?.apyEarned,
  );
  if (!first || !before || !last) return [];
  return last.minus(before).abs().lte(STRAY) && last.minus(first).abs().gte(LEAST_CHANGE)
    ? [
        `This uses one percent throughout, but the first credit earned ${yieldPercent(first)} APY and the last ones ${yieldPercent(last)}. If the CD renewed or its rate changed, check each stretch by itself.`,
      ]
    : [];
}

/** A credit that was typed without its point. */
function pointNotices(lines: StatementResult["lines"]): string[] {
  const slip = lines.find(
    ({ paid, expected }) =>
      paid.isInteger() && paid.gt(expected.times(90)) && paid.lt(expected.times(110)),
  );
  return slip
    ? [
        `This uses ${money(slip.paid)} for ${shortDate(slip.date)}, as typed. Should it be ${money(slip.paid.div(100))}?`,
      ]
    : [];
}

export function statementNotices({
  statement,
  method,
  fit,
  lines,
  afterGap,
  tooSoon,
  uneven,
}: StatementResult): string[] {
  const mayBeSkipped =
    fit !== "exact" &&
    !(afterGap ?? tooSoon ?? uneven) &&
    lines.some(({ days, paid, expected }) => days > USUAL_GAP_DAYS && paid.times(1.5).lt(expected));
  const seesLeapDay = holdsLeapDay(
    toDayNumber(statement.from),
    toDayNumber(lines.at(-1)?.date ?? statement.from) + 1,
  );
  return [
    ...percentNotices(statement.percent),
    ...pointNotices(lines),
    ...(fit === "none" && !(afterGap ?? tooSoon) ? rateChangeNotices(lines) : []),
    ...(mayBeSkipped
      ? [
          "If there were other credits between these dates, enter them too, or start from the balance just after the credit before.",
        ]
      : []),
    ...(fit !== "none" && method.basis === "actual" && !seesLeapDay ? [LEAP_YEAR_NOTICE] : []),
  ];
}
