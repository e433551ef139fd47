import { durationBetween, endDate, toDayNumber, type IsoDate } from "../../cd/dates";
import { DAYS_A_MONTH, type Duration } from "../../cd/duration";
import { LIMITS } from "../../cd/terms";
import { duration, longDate, numericDate } from "../../format";
import { toControls, toParams } from "../../query/controls";
import { writeDuration } from "../../query/durations";
import type { Texts } from "../../query/fields";
import { Reader } from "../../query/reader";
import { MATURES, OPENED, TERM } from "./fields";

export interface Timing {
  opened?: IsoDate;
  term?: Duration;
}

function between(reader: Reader, opened: IsoDate, matures: IsoDate): Duration | undefined {
  const term = durationBetween(toDayNumber(opened), toDayNumber(matures));
  if (term.count < 1)
    return reader.refuse(MATURES, `must be after the opening date, ${longDate(opened)}`);
  return term.count > LIMITS[term.unit]
    ? reader.refuse(MATURES, "must be within 50 years of the opening date")
    : term;
}

/** Some banks make a term of months into days first. */
function mendFor(apart: Duration, term: Duration): string {
  const daysEach = apart.unit === "days" && term.unit === "months" && apart.count / term.count;
  const counting =
    (daysEach === DAYS_A_MONTH && "365-day years") || (daysEach === 30 && "30-day months");
  return counting
    ? `The bank seems to have counted ${counting}. Empty the term, to go by the dates`
    : "Change or empty one of the three";
}

/** Any two of the opening date, the term and the maturity date give the third. */
export function readTiming(reader: Reader): Timing {
  const [opened, matures] = [reader.optional(OPENED), reader.optional(MATURES)];
  const term =
    reader.has(OPENED) && reader.has(MATURES) ? reader.optional(TERM) : reader.required(TERM);
  if (!matures) return { opened, term };
  if (opened) {
    const apart = between(reader, opened, matures);
    if (apart && term && endDate(opened, term) !== matures)
      reader.refuse(
        MATURES,
        `is ${duration(apart)} after the opening, but the term is ${duration(term)}. ${mendFor(apart, term)}`,
      );
    return { opened, term: apart };
  }
  if (!term) return {};
  const start = endDate(matures, { ...term, count: -term.count });
  if (start < `${LIMITS.firstYear}`)
    reader.refuse(MATURES, `puts the opening before ${LIMITS.firstYear}`);
  return { opened: start, term: between(reader, start, matures) };
}

/** With both dates filled in, an edit to a date moves the term, and an edit to the term the maturity. */
export function followDates(changes: Texts, controls: Texts): Texts {
  const reader = new Reader(toParams([OPENED, MATURES, TERM], controls));
  const [opened, matures] = [reader.optional(OPENED), reader.optional(MATURES)];
  if (!opened || !matures) return {};
  if (TERM.name in changes || "termUnit" in changes) {
    const term = reader.optional(TERM);
    return term ? { matures: numericDate(endDate(opened, term)) } : {};
  }
  const term =
    (OPENED.name in changes || MATURES.name in changes) && between(reader, opened, matures);
  return term ? toControls([TERM], { term: writeDuration(term) }) : {};
}
