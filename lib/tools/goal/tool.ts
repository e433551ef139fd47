import { CENT, ZERO } from "../../cd/decimal";
import { months } from "../../cd/duration";
import {
  reachGoal,
  searchGoal,
  type Goal,
  type GoalResult,
  type Unknown,
} from "../../cd/planning/goal";
import { LIMITS, type Terms } from "../../cd/terms";
import { dollars, duration } from "../../format";
import { choiceField, type Field } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import type { Reader } from "../../query/reader";
import { followDates } from "../scenario/dates";
import * as scenario from "../scenario/fields";
import { POSTED } from "../scenario/posting";
import { readTerms, readUntimed, writeTerms } from "../scenario/terms";
import {
  INSURANCE_NOTICE,
  percentNotices,
  percentsIn,
  quotedPercent,
  scenarioDetails,
  scenarioHeading,
  taxNotices,
} from "../scenario/words";
import { formOf, type Tool } from "../tool";
import { goalHeadline, goalSummary } from "./words";

const TARGET = scenario.moneyField(
  { name: "target", label: "Target", hint: "The final balance you want" },
  CENT,
  scenario.LARGEST_FIGURE,
);

const SOLVE = choiceField<Unknown>(
  {
    name: "solve",
    label: "Solve for",
    subject: "What to solve for",
    hint: "The one you don’t know",
  },
  [
    { value: "deposit", label: "Deposit", aliases: "principal amount" },
    { value: "rate", label: "Interest rate", aliases: "apr" },
    { value: "apy", label: "APY", aliases: "yield" },
    { value: "term", label: "Term", aliases: "time months" },
    { value: "addition", label: "Monthly addition", aliases: "monthly contribution" },
  ],
);

/** Hold the place of the unknown while the rest is read. */
const STAND_INS = {
  deposit: { deposit: CENT },
  rate: { kind: "rate", percent: ZERO },
  apy: { kind: "apy", percent: ZERO },
  term: {},
  addition: { addition: CENT },
} as const;

/** Whether the texts of a form or a link ask for equal payments, with no deposit to start from. */
function startsFromNothing(solve?: string, deposit = ""): boolean {
  return solve === "addition" && /^[$\s0.]*$/.test(deposit);
}

function readGoalTerms(reader: Reader, solve?: Unknown, fromNothing?: boolean): Terms | undefined {
  const { DEPOSIT, RATE, APY, TERM, MATURES, OPENED } = scenario;
  // With no unknown named, whatever is missing may be it, so only what was typed is checked.
  const given = solve
    ? { ...STAND_INS[solve], ...(fromNothing && STAND_INS.deposit) }
    : {
        ...(!reader.has(DEPOSIT) && STAND_INS.deposit),
        ...(!reader.has(RATE) && !reader.has(APY) && STAND_INS.rate),
      };
  const lacksTerm = solve ? solve === "term" : !reader.has(TERM) && !reader.has(MATURES);
  if (!lacksTerm) return readTerms(reader, given);
  const terms = readUntimed(reader, () => ({ opened: reader.optional(OPENED) }), given);
  // A goal ignores what stands in the place of its unknown.
  return terms && { ...terms, term: months(LIMITS.months) };
}

function unlessSolving(field: Field, ...unknowns: Unknown[]): Field {
  return { ...field, when: ({ solve }) => !unknowns.some((unknown) => unknown === solve) };
}

export const goalTool: Tool<Goal, GoalResult> = {
  path: "/goal",
  ...formOf(
    [
      TARGET,
      SOLVE,
      {
        ...unlessSolving(scenario.DEPOSIT, "deposit"),
        wording: ({ solve }) =>
          solve === "addition" ? { hint: "Empty, to start from nothing" } : {},
      },
      unlessSolving(scenario.PERCENT, "rate", "apy"),
      unlessSolving(scenario.TERM_WITH_PICKS, "term"),
      scenario.COMPOUNDING,
    ],
    { label: "Dates", items: [scenario.OPENED, unlessSolving(scenario.MATURES, "term"), POSTED] },
    {
      label: "Monthly addition",
      items: [
        unlessSolving(scenario.ADDITION, "addition"),
        {
          ...scenario.LAST_ADDITION,
          when: ({ solve, deposit }) => !startsFromNothing(solve, deposit),
        },
        { ...scenario.PAYOUT, when: ({ payout }) => Boolean(payout) },
      ],
    },
    scenario.TAXES,
    scenario.RATE_CHANGES,
    scenario.BANK_METHOD,
  ),
  example: "target=20000&solve=deposit&rate=4.5&term=60&compounding=monthly",
  read(reader) {
    const [target, solve] = [reader.required(TARGET), reader.required(SOLVE)];
    const fromNothing = startsFromNothing(solve, reader.text(scenario.DEPOSIT));
    const terms = readGoalTerms(reader, solve, fromNothing);
    if (fromNothing && reader.optional(scenario.LAST_ADDITION) === "maturity")
      reader.refuse(scenario.DEPOSIT, "must be given, to have an addition on the day it matures");
    if (solve === "term" && reader.has(scenario.MATURES))
      reader.refuse(SOLVE, "cannot be the term when a maturity date is given");
    if (terms?.payout)
      reader.refuse(
        scenario.PAYOUT,
        "keeps the balance from growing. Keep the interest in the CD to reach a target",
      );
    return target && solve && terms && { target, solve, terms, fromNothing };
  },
  write: ({ target, solve, terms, fromNothing }) => ({
    target: writeMoney(target),
    solve,
    ...writeTerms(terms),
    [solve]: undefined,
    ...(fromNothing && { deposit: undefined, lastAddition: undefined }),
  }),
  follow: followDates,
  compute: reachGoal,
  search: searchGoal,
  title({ goal, result: { terms }, status }) {
    const verb = status === "outOfReach" ? "falls short of" : "reaches";
    return `${goal.fromNothing ? `Saving monthly at ${quotedPercent(terms)} for ${duration(terms.term)}` : scenarioHeading(terms)} ${verb} ${dollars(goal.target)}`;
  },
  details: ({ result }) => scenarioDetails(result.terms),
  headline: goalHeadline,
  summary: goalSummary,
  notices({ goal, result, status }) {
    const solvedPercent = goal.solve === "rate" || goal.solve === "apy";
    return [
      ...percentNotices(...percentsIn(result.terms).slice(solvedPercent ? 1 : 0)),
      ...taxNotices(result.terms),
      ...(status === "solved" && result.overInsuranceLimit ? [INSURANCE_NOTICE] : []),
    ];
  },
};
