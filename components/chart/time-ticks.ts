import { elapsedTicks, toDayNumber, toIsoDate, type IsoDate } from "@/lib/cd/dates";
import {
  days,
  months,
  TICKS_PER_DAY,
  TICKS_PER_MONTH,
  TICKS_PER_YEAR,
  ticksIn,
} from "@/lib/cd/duration";
import { numericDate, shortDate } from "@/lib/format";
import type { Tick } from "./plot";

const STRIDES = [...[1, 2, 7, 14].map(days), ...[1, 2, 3, 6, 12, 24, 36, 60, 120, 240].map(months)];

/** As many as fit on a phone. */
const MOST_STEPS = 5;
const MOST_DATED_STEPS = 4;

/** The share of the axis that the last label needs to itself. */
const LAST_LABEL = 0.15;
const LAST_DATE = 0.245;

function lengthLabel(ticks: number): string {
  if (ticks === 0) return "Start";
  if (ticks % TICKS_PER_YEAR === 0) return `${ticks / TICKS_PER_YEAR} yr`;
  return ticks % TICKS_PER_MONTH === 0
    ? `${ticks / TICKS_PER_MONTH} mo`
    : `${Math.round(ticks / TICKS_PER_DAY)} d`;
}

/** Both ends, and round times between them. With an opening date they are dates. */
export function timeTicks(end: number, opened?: IsoDate): Tick[] {
  const most = opened ? MOST_DATED_STEPS : MOST_STEPS;
  const stride = STRIDES.find((each) => end / ticksIn(each) < most + 0.1) ?? months(600);
  const between = Array.from({ length: most }, (_, index) =>
    elapsedTicks({ ...stride, count: index * stride.count }, opened),
  ).filter((at) => at < end * (1 - (opened ? LAST_DATE : LAST_LABEL)));
  // "Dec 20" would be read as a year, where other charts have "Dec 2027".
  const dateLabel = (date: IsoDate): string =>
    end > 11 * TICKS_PER_MONTH
      ? shortDate(date).replace(/ \d+,/, "")
      : numericDate(date).replace(/\d\d(?=\d\d$)/, "");
  return [...between, end].map((at) => ({
    at,
    label: opened
      ? dateLabel(toIsoDate(toDayNumber(opened) + at / TICKS_PER_DAY))
      : lengthLabel(at),
  }));
}
