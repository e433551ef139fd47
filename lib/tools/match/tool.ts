import { endDate, type IsoDate } from "../../cd/dates";
import { ZERO } from "../../cd/decimal";
import { matchPayment, searchMatch, type MatchResult, type Question } from "../../cd/match/match";
import type { Compounding } from "../../cd/terms";
import { dollars, duration, longDate, money } from "../../format";
import { choiceField } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { followDates } from "../scenario/dates";
import * as scenario from "../scenario/fields";
import { POSTED } from "../scenario/posting";
import { readTerms, singleDeposit, writeTerms } from "../scenario/terms";
import { percentNotices, percentsIn, quotedPercent } from "../scenario/words";
import { formOf, withDoubt, type Tool } from "../tool";
import { matchHeadline, matchNotices, matchSummary } from "./words";

const PAID = scenario.moneyField(
  {
    name: "paid",
    label: "Interest the bank paid",
    hint: "For the whole term, without the deposit",
  },
  ZERO,
  scenario.LARGEST_FIGURE,
);

const COMPOUNDING = choiceField<Compounding | "">(
  { name: "compounding", label: "Compounding", hint: "If you know it" },
  [{ value: "", label: "I don’t know" }, ...scenario.COMPOUNDING_CHOICES],
);

export const matchTool: Tool<Question, MatchResult> = {
  path: "/match",
  ...formOf(
    [
      scenario.DEPOSIT,
      { ...scenario.PERCENT, hint: "As your CD’s papers give it" },
      scenario.TERM,
      PAID,
      COMPOUNDING,
      { ...scenario.OPENED, hint: "If you know it. Like 3/14/2026", calendar: "picker" },
    ],
    { label: "Maturity and posting", items: [scenario.MATURES, POSTED] },
    scenario.PAYOUT_ONLY,
    scenario.RATE_CHANGES,
    scenario.BANK_METHOD,
  ),
  blank: "apy=",
  example: "deposit=100000&apy=5&term=18&opened=2024-11-15&paid=7571.44",
  read(reader) {
    const terms = readTerms(reader, singleDeposit(reader));
    const paid = reader.required(PAID);
    return terms && paid && { terms, paid, compoundingKnown: reader.has(COMPOUNDING) };
  },
  write: ({ terms, paid, compoundingKnown }) => ({
    ...writeTerms(terms),
    compounding: compoundingKnown ? terms.compounding : undefined,
    paid: writeMoney(paid),
  }),
  follow: followDates,
  compute: matchPayment,
  search: searchMatch,
  title: ({ question: { paid, terms } }) =>
    `Is ${money(paid)} right on ${dollars(terms.deposit)} at ${quotedPercent(terms)} over ${duration(terms.term)}?`,
  headline: matchHeadline,
  summary: matchSummary,
  notices: (result) => [
    ...percentNotices(...percentsIn(result.question.terms)),
    ...matchNotices(result),
  ],
};

/** The tool as it reads on a day: a term that is still running cannot have paid its whole interest. */
export function matchOn(today: IsoDate): Tool<Question, MatchResult> {
  return withDoubt(matchTool, ({ question: { terms } }) => {
    const ends = terms.opened && endDate(terms.opened, terms.term);
    return ends && ends > today
      ? `This uses a term that does not end until ${longDate(ends)}. Check the opening date, or check the credits so far as a statement.`
      : undefined;
  });
}
