import { ZERO } from "../cd/decimal";
import type { Duration } from "../cd/duration";
import { LIMITS } from "../cd/terms";
import { groupDigits } from "../format";
import { readNumber, refuseNegative } from "./numbers";
import { countsInFigures, refuse, spellFractions, tidy } from "./text";

const UNITS: [name: string, words: RegExp, countedIn: Duration["unit"], size: number][] = [
  ["years", /^(y|yrs?|years?)$/, "months", 12],
  ["months", /^(m|mos?|mths?|mons?|months?)$/, "months", 1],
  ["weeks", /^(w|wks?|weeks?)$/, "days", 7],
  ["days", /^(d|days?)$/, "days", 1],
];
const PART = /([\d.,]+)[ -]?([a-z]+)\.?,? ?(?:and |& )?/gy;
/** One term typed onto the end of another. */
const RUN_TOGETHER =
  /\d[ -]?(m[a-z]*[\d.]+[ -]?y|d[a-z]*[\d.]+[ -]?w)|y[a-z]*(1[2-9]|[2-9]\d)[ -]?m/;
const NOT_A_TIME = "must be a length of time, like 18 months, 5 years or 91 days";

function unitOf(word: string): (typeof UNITS)[number] | undefined {
  return UNITS.find(([, words]) => words.test(word));
}

/** "months" for "mo". */
export function timeUnitName(word: string): string | undefined {
  return unitOf(word)?.[0];
}

/** A bare number is months. Years become months and weeks become days. */
export function readDuration(typed: string, least = 1): Duration {
  const text = countsInFigures(spellFractions(tidy(typed)).replace(/^\+/, ""));
  refuseNegative(text);
  const bare = readNumber(text);
  if (bare && !bare.isInteger())
    refuse(`of ${text} could be months or years. Use whole months, or say years`);

  const parts = bare ? [[text, text, "m"]] : [...text.matchAll(PART)];
  if (parts.map(([whole]) => whole).join("") !== text) refuse(NOT_A_TIME);
  if (RUN_TOGETHER.test(text)) refuse("has two lengths of time in it. Keep one");
  const seen = new Set<number>();
  let total = ZERO;
  let unit: Duration["unit"] | undefined;
  for (const [, digits = "", word = ""] of parts) {
    const [, , partUnit, size] = unitOf(word) ?? refuse(NOT_A_TIME);
    if (seen.has(size)) refuse(NOT_A_TIME);
    if (unit && unit !== partUnit) refuse("must be in months or in days, not a mix of both");
    // Only years are written with three decimals; "1.000 days" is not one day.
    if (size !== 12 && /^[1-9]\d*\.\d{3}$/.test(digits))
      refuse("must use a comma for thousands, like 1,825 days");
    seen.add(size);
    unit = partUnit;
    total = total.plus((readNumber(digits) ?? refuse(NOT_A_TIME)).times(size));
  }
  if (!unit) refuse(NOT_A_TIME);
  if (!total.isInteger()) refuse(`must come to a whole number of ${unit}`);
  if (total.lt(least) || total.gt(LIMITS[unit]))
    refuse(`must be ${least} to ${groupDigits(String(LIMITS[unit]))} ${unit}`);
  return { count: total.toNumber(), unit };
}

export function writeDuration({ count, unit }: Duration): string {
  return unit === "days" ? `${count}d` : String(count);
}
