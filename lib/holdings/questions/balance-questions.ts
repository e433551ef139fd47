import { endDate, type IsoDate } from "../../cd/dates";
import { Decimal, sum } from "../../cd/decimal";
import { days, months } from "../../cd/duration";
import { NEAR_THE_LIMIT } from "../../cd/portfolio/insurance";
import { shortDate } from "../../format";
import { hasSize } from "../held";
import type { Holding } from "../holding";
import { holdingWords } from "../reconcile/change-words";
import { dayField } from "../reconcile/day-field";
import { ask, type Answer, type Asking } from "./asking";

// A balance with no date is often a statement's. The interest since then can take it over a limit.

/** Hardly any CD runs longer. */
const LONGEST_AGO = months(-120);

const WHY =
  "Interest since then counts toward the insurance limit. If it is from a statement or the bank’s page, give the day on which interest was last added.";

const DIFFER = "They differ: ask me about each";

function* dayOf(rows: readonly Holding[], today: IsoDate): Asking<IsoDate> {
  const [first] = rows.map(({ opened }) => opened ?? endDate(today, LONGEST_AGO)).sort();
  const monthEnd = endDate(`${today.slice(0, 8)}01`, days(-1));
  const [only] = rows.length === 1 ? rows : [];
  const answers: (Answer<IsoDate> | false)[] = [
    ["Today", today],
    monthEnd > (first ?? "") && [shortDate(monthEnd), monthEnd],
    !only && [DIFFER, DIFFER],
  ];
  return yield* ask(only?.id ?? "balances", {
    question: only
      ? "On which day was that its balance?"
      : `On which day were these ${rows.length} balances true?`,
    facts: `${only ? holdingWords(only) : "The file does not say"}. ${WHY}`,
    answers: answers.filter((answer) => answer !== false),
    other: dayField(first ?? today, today, { label: "Or on this day" }),
  });
}

/** Each new CD, with the day of its balance. Far from any limit, today serves. */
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
  if (open.length === 0 || total.lte(NEAR_THE_LIMIT)) return rows;
  const forAll = yield* dayOf(open, today);
  const told = [...rows];
  for (const row of open) {
    const day = forAll === DIFFER ? yield* dayOf([row], today) : forAll;
    // Before any interest was added, the balance is the opening deposit.
    told[rows.indexOf(row)] = { ...row, asOf: day > (row.opened ?? "") ? day : undefined };
  }
  return told;
}
