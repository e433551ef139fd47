import { dayOf, toDayNumber, toIsoDate, yearOf, type IsoDate } from "../cd/dates";
import { LIMITS } from "../cd/terms";
import { MONTH_NAMES } from "../format";
import { attempt, refuse, tidy } from "./text";

const FORMS = [
  /^(?<year>\d{4})[-/. ](?<month>\d\d?|[a-z]+)[-/. ](?<day>\d\d?)$/,
  /^(?<year>(?:19|20|21)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>[01]\d)(?<day>\d\d)(?<year>(?:19|20|21)\d\d)$/,
  /^(?<month>\d\d?) ?[-/ ] ?(?<day>\d\d?) ?[-/ ] ?(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]+)[-. ]+(?<day>\d\d?)[-, ]+(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d\d?)[-. ]*(?<month>[a-z]+)[-., ]*(?<year>\d{4}|\d\d)$/,
];

/** A time of day is dropped, unless it has a zone that could put it on another date. */
const TIME = /[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$|t00:00(:00(\.0+)?)?z$/;

function monthNumber(text: string): number {
  if (/\d/.test(text)) return Number(text);
  return text.length < 3
    ? 0
    : MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(text)) + 1;
}

/** 9/30, Sep 30 or 30 Sep. */
const NO_YEAR = /^(\d\d?[-/]\d\d?|[a-z]{3,9}\.? ?\d\d?(st|nd|rd|th)?|\d\d?[- ]?[a-z]{3,9})$/;

/** Jan 2027, 1/2027 or 2027-01. */
export const NO_DAY = /^(([a-z]{3,9}[-.,' ]*|\d\d?[-/])(19|20)\d\d|(19|20)\d\d-\d\d)$/;

/** Half a year, and a few days for a posting that drifts. */
const BESIDE_DAYS = 190;

/** Every day of the year is beside this one. */
const MID_LEAP_YEAR = "2024-07-01";

/** The dates, oldest first, that a day with no year could be, if it is within half a year of another. */
export function datesBeside(typed: string, beside: IsoDate): IsoDate[] {
  const [text, day] = [tidy(typed), toDayNumber(beside)];
  if (!NO_YEAR.test(text)) return [];
  return [-1, 0, 1]
    .flatMap((years) => dateIn(`${text} ${yearOf(day) + years}`) ?? [])
    .filter((date) => Math.abs(toDayNumber(date) - day) <= BESIDE_DAYS);
}

export function lacksYear(typed: string): boolean {
  return datesBeside(typed, MID_LEAP_YEAR).length > 0;
}

/** In a date of numbers alone the month comes first, as in the United States. */
export function readDate(typed: string): IsoDate {
  const text = tidy(typed)
    .replace(TIME, "")
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* /, "")
    .replace(/(\d)(st|nd|rd|th)( of)?\b/, "$1");
  if (/^\d\d?\.\d\d?\.\d+$/.test(text))
    refuse("with dots could start with the day or the month. Write it like 3/14/2026");
  if (lacksYear(text)) refuse("needs its year, like 3/14/2026");
  if (NO_DAY.test(text)) refuse("has a month and a year, and needs its day too, like 3/14/2026");
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const month = monthNumber(parts?.month ?? "");
  if (/^\d\d?\/\d\d?$/.test(text) && !lacksYear(text))
    refuse(`must be a real day: there is no ${text}`);
  if (!parts || month === 0) refuse("must be a date, like 3/14/2026 or 2026-03-14");

  const [day, short] = [Number(parts.day), parts.year?.length === 2];
  const year = Number(parts.year) + (short ? 2000 : 0);
  if (short && year - 100 >= LIMITS.firstYear) refuse("needs all four digits of its year");
  if (month > 12) refuse(`has no month ${month}. The month comes before the day, like 12/25/2026`);
  if (year < LIMITS.firstYear || year > LIMITS.lastYear)
    refuse(`must be in the years ${LIMITS.firstYear} to ${LIMITS.lastYear}`);
  if (day < 1 || dayOf(year, month, day) >= dayOf(year, month + 1, 1)) {
    refuse(`must be a real day: there is no ${MONTH_NAMES[month - 1]} ${day} in ${year}`);
  }
  return toIsoDate(dayOf(year, month, day));
}

/** The date, if the text is one. */
export function dateIn(text = ""): IsoDate | undefined {
  return attempt(() => readDate(text));
}
