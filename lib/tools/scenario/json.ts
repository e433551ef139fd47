import { z } from "zod";
import { formulaGap, type Result } from "../../cd/calculate";
import { calendarYears, periodRows, yearRows, type CalendarYear, type Row } from "../../cd/rows";
import { taxYears } from "../../cd/tax/years";
import { endpoint } from "../endpoint";
import { date, fixed, money, percent } from "../json";
import { SCENARIO_FILES } from "./files";
import { scenarioTool } from "./tool";

const row = {
  start: money,
  added: money.optional(),
  interest: money,
  paidOut: money.optional(),
  end: money,
};

const REPLY = z.object({
  deposit: money,
  deposited: money,
  interest: money,
  finalBalance: money,
  rate: percent,
  apy: percent,
  method: z.enum(["formula", "calendar"]),
  maturity: date.optional(),
  days: z.int().optional(),
  formulaInterest: money.optional(),
  income: money.optional(),
  tax: money,
  afterTaxInterest: money,
  realValue: money,
  years: z.array(z.object({ year: z.int(), ...row })),
  schedule: z.array(
    z.object({ month: z.int(), date: date.optional(), days: z.int().optional(), ...row }),
  ),
  calendarYears: z.array(z.object({ year: z.int(), interest: money })).optional(),
  taxYears: z.array(z.object({ year: z.int(), interest: money })).optional(),
});

type Reply = z.infer<typeof REPLY>;

function yearTotal(total: CalendarYear): { year: number; interest: string } {
  return { year: total.year, ...fixed(total, "interest") };
}

function toJson(result: Result): Reply {
  const { terms, calendar } = result;
  const amounts = (row: Row): Omit<Reply["years"][number], "year"> => ({
    ...fixed(row, "start"),
    ...(terms.addition && fixed(row, "added")),
    ...fixed(row, "interest"),
    ...(terms.payout && fixed(row, "paidOut")),
    ...fixed(row, "end"),
  });
  return {
    ...fixed(terms, "deposit"),
    ...fixed(result, "deposited", "interest", "finalBalance"),
    rate: result.rate.toFixed(),
    ...fixed(result, "apy"),
    method: calendar ? "calendar" : "formula",
    ...calendar,
    formulaInterest: formulaGap(result)?.formulaInterest.toFixed(2),
    income: result.income?.average.toFixed(2),
    ...fixed(result, "tax", "afterTaxInterest", "realValue"),
    years: yearRows(result).map((row) => ({ year: row.year, ...amounts(row) })),
    schedule: periodRows(result).map((row) => ({
      month: row.month,
      date: row.date,
      days: row.days,
      ...amounts(row),
    })),
    calendarYears: calendar && calendarYears(result).map(yearTotal),
    taxYears: calendar && taxYears(result).map(yearTotal),
  };
}

export const scenarioEndpoint = endpoint({
  name: "cd",
  tool: scenarioTool,
  required: ["deposit"],
  reply: REPLY,
  toJson,
  files: SCENARIO_FILES,
});
