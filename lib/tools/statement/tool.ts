import { toDayNumber, type IsoDate } from "../../cd/dates";
import { sum, ZERO, type Decimal } from "../../cd/decimal";
import { checkStatement, searchStatement, type StatementResult } from "../../cd/statement/check";
import { MOST_LINES, type Credit, type Statement } from "../../cd/statement/statement";
import { LIMITS } from "../../cd/terms";
import { dollars, groupDigits, longDate, money, numericDate, plural } from "../../format";
import { filledRows } from "../../query/controls";
import { lacksYear } from "../../query/dates";
import type { Field, Rows, Texts } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { Reader } from "../../query/reader";
import { dateField, moneyField, PERCENT } from "../scenario/fields";
import { readPercentAndKind } from "../scenario/terms";
import { quotedPercent } from "../scenario/words";
import { formOf, withDoubt, type Tool } from "../tool";
import { moveControls, MOVED, MOVES, readMoves } from "./moves";
import { statementNotices } from "./notices";
import { statementHeadline, statementSummary } from "./words";
import { dateOfBalance, datesOfLines } from "./years";

export const BALANCE = moneyField({
  name: "balance",
  label: "Starting balance",
  hint: "After a credit, or at the opening",
});
export const FROM = dateField({
  name: "from",
  label: "Date of that balance",
  hint: "Like 3/10/2026",
  calendar: "picker",
});

const DATE = dateField({ name: "date", label: "Date", hint: "like 9/30", calendar: "picker" });
const INTEREST: Field<Decimal> = {
  ...moneyField({ name: "interest", label: "Interest credited", subject: "Interest" }, ZERO),
  // A statement prints its cents.
  show: (paid) => groupDigits(paid.toFixed(2)),
};

export const LINES: Rows = {
  name: "lines",
  label: "Credits",
  noun: "Credit",
  hint: "Each credit since that balance, with none left out. Three or more give a surer answer.",
  columns: [DATE, INTEREST],
  least: 1,
  most: MOST_LINES,
};

function readCredits(reader: Reader, from?: IsoDate): Credit[] | undefined {
  const seen = new Set<IsoDate>();
  const credits = reader.rows(LINES, (row) => {
    if (from && lacksYear(row.text(DATE)))
      row.refuse(
        DATE,
        `must be after ${numericDate(from)}, the date of the balance. If it is, give its year`,
      );
    const [date, paid] = [row.required(DATE), row.required(INTEREST)];
    if (!date) return undefined;
    if (from && date <= from)
      return row.refuse(DATE, `must be after the date of the balance, ${longDate(from)}`);
    if (from && toDayNumber(date) - toDayNumber(from) > LIMITS.days)
      return row.refuse(DATE, "must be within 50 years of the balance");
    if (seen.has(date)) return row.refuse(DATE, "is that of another credit. Add the two together");
    seen.add(date);
    return paid && { date, paid };
  });
  return credits?.sort((a, b) => (a.date < b.date ? -1 : 1));
}

function withYears(texts: Texts): Texts {
  const namesOf = (rows: Rows, { name }: Field): string[] =>
    filledRows(rows, texts).map((row) => name + row);
  const [credits, moves] = [namesOf(LINES, DATE), namesOf(MOVES, MOVED)];
  const lines = credits.map((name) => texts[name] ?? "");
  const from = dateOfBalance(texts[FROM.name] ?? "", lines);
  const dates = [
    from,
    ...datesOfLines(lines, from),
    ...datesOfLines(
      moves.map((name) => texts[name] ?? ""),
      from,
    ),
  ];
  return Object.fromEntries(
    [FROM.name, ...credits, ...moves].flatMap((name, place) =>
      dates[place] ? [[name, dates[place]]] : [],
    ),
  );
}

export const statementTool: Tool<Statement, StatementResult> = {
  path: "/statement",
  ...formOf([BALANCE, FROM, { ...PERCENT, hint: "As the statement prints it" }, LINES], {
    label: "Withdrawals, deposits and fees",
    items: [MOVES],
  }),
  blank: "apy=",
  example:
    "balance=50000&from=2026-03-10&apy=4.11&date1=2026-03-31&interest1=121.59" +
    "&date2=2026-04-30&interest2=166.29&date3=2026-05-31&interest3=172.41",
  read(reader) {
    const [balance, from] = [reader.required(BALANCE), reader.required(FROM)];
    const { kind, percent } = readPercentAndKind(reader);
    const credits = readCredits(reader, from);
    const moves = readMoves(reader, { balance, from, credits });
    return balance && from && percent && credits
      ? { balance, from, kind, percent, credits, moves }
      : undefined;
  },
  complete: withYears,
  write: ({ balance, from, kind, percent, credits, moves = [] }) => ({
    balance: writeMoney(balance),
    from,
    [kind]: percent.toFixed(),
    ...creditControls(credits),
    ...moveControls(moves),
  }),
  compute: checkStatement,
  search: searchStatement,
  title: ({ statement }) =>
    `Is ${money(sum(statement.credits.map(({ paid }) => paid)))} right on ${dollars(statement.balance)} at ${quotedPercent(statement)}?`,
  details: ({ statement: { credits, from } }) => [
    plural(credits.length, "credit"),
    `from ${longDate(from)}`,
  ],
  headline: statementHeadline,
  summary: statementSummary,
  notices: statementNotices,
};

/** The tool as it reads on a day, by which some dates have not come. */
export function statementOn(today: IsoDate): Tool<Statement, StatementResult> {
  return withDoubt(statementTool, ({ lines }) => {
    const early = lines.find(({ date }) => date > today);
    return (
      early &&
      `This uses a credit on ${longDate(early.date)}, which has not come yet. Check its date.`
    );
  });
}

export function creditControls(credits: readonly Credit[]): Texts {
  return Object.fromEntries(
    credits.flatMap(({ date, paid }, index) => [
      [DATE.name + (index + 1), date],
      [INTEREST.name + (index + 1), paid.toFixed(2)],
    ]),
  );
}
