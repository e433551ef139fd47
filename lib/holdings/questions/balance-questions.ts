import { endDate, type IsoDate } from "../../cd/dates";
import { Decimal, sum } from "../../cd/decimal";
import { months } from "../../cd/duration";
import { NEAR_THE_LIMIT } from "../../cd/portfolio/insurance";
import { shortDate } from "../../format";
import { datedOn, likelyDays, WHICH_DAY } from "../guessed-day";
import { hasSize } from "../crediting";
import type { Holding } from "../holding";
import { holdingWords } from "../reconcile/change-words";
import { dayField } from "../reconcile/day-field";
import { ask, type Answer, type Asking } from "./asking";

/** Hardly any CD runs longer. */
const LONGEST_AGO = months(-120);

const DIFFER = "They differ: ask me about each";

function* dayOf(rows: readonly Holding[], today: IsoDate): Asking<IsoDate> {
  const [first] = rows.map(({ opened }) => opened ?? endDate(today, LONGEST_AGO)).sort();
  const [only] = rows.length === 1 ? rows : [];
  const answers = likelyDays(today, first).map((day): Answer<IsoDate> => [
    day === today ? "Today" : shortDate(day),
    day,
  ]);
  return yield* ask(only?.id ?? "balances", {
    question: only
      ? "On which day was that its balance?"
      : `On which day were these ${rows.length} balances true?`,
    facts: `${only ? holdingWords(only) : "The file does not say"}. ${WHICH_DAY}`,
    answers: only ? answers : [...answers, [DIFFER, DIFFER]],
    other: dayField(first ?? today, today, { label: "Or on this day" }),
  });
}

/** Each new CD, with the day of its balance. Far from any limit, today serves, marked as a guess. */
export function* balanceQuestions(
  rows: readonly Holding[],
  undated: readonly string[],
  holdings: readonly Holding[],
  today: IsoDate,
): Asking<readonly Holding[]> {
  const held = [...holdings, ...rows].filter(({ closed }) => !closed);
  const open = rows.filter(
    (row) =>
      undated.includes(row.id) &&
      row.asOf === today &&
      (row.opened ?? "") < today &&
      !(row.closed ?? row.earned) &&
      !hasSize(row) &&
      !new Decimal(row.percent).isZero(),
  );
  const total = sum(held.map(({ deposit }) => new Decimal(deposit)));
  if (open.length === 0 || total.lte(NEAR_THE_LIMIT))
    return rows.map((row) => (open.includes(row) ? { ...row, asOfGuessed: "undated" } : row));
  const forAll = yield* dayOf(open, today);
  const told = [...rows];
  for (const row of open) {
    const day = forAll === DIFFER ? yield* dayOf([row], today) : forAll;
    told[rows.indexOf(row)] = { ...row, ...datedOn(row, day) };
  }
  return told;
}
