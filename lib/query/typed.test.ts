import { describe, expect, it } from "vitest";
import { ask, figuresOf } from "../cd/testing/scenarios";
import { earlyWithdrawalTool } from "../tools/early-withdrawal/tool";
import { parseLink, startForm } from "../tools/links";
import { scenarioTool } from "../tools/scenario/tool";
import { parseControls } from "../tools/tool";
import { tidied } from "./controls";
import { readDuration } from "./durations";

const START = { deposit: "10000", rate: "4.5", term: "60" };

/** The same text, sent in a link and typed in the form. */
function bothWays(field, typed) {
  const { controls } = startForm(scenarioTool, parseLink(scenarioTool, Object.entries(START)));
  return [
    parseLink(scenarioTool, Object.entries({ ...START, [field]: typed })),
    parseControls(scenarioTool, { ...controls, [field === "rate" ? "percent" : field]: typed }),
  ];
}

// Each meaning, with the ways that people write it.
// prettier-ignore
const READ = {
  deposit: {
    "10000": ["$10,000", "10 000", "10\u202f000", "10'000", "10k", "$10K", "10 thousand", "10000 USD", "US$10,000", "10000 dollars", "１００００", "١٠٠٠٠", "10000.", "\u200e10000", '"10,000"', "+10000"],
    "10000.50": [" 10,000.50 ", "10.000,50", "10000,5", "10 000,50"],
    "1500000": ["1.5m", "1.500.000", "15,00,000"],
    "0.01": [".01"],
  },
  rate: {
    "4.5": ["4.5%", "4.5 %", "4,5", "4.500", "4½", "4 1/2", "4.5 percent", "4.5% APR", "４．５％"],
    "0.5": [".5"],
    "0.045": ["0.045"],
    "4.125": ["4,125"],
    "0": ["0"],
  },
  term: {
    "18": ["18 months", "18mo", "18-month", "1.5y", "1,5 years", "1½ years", "1 year 6 months", "1 yr, 6 mos."],
    "60": ["5 Years", "five years"],
    "91d": ["91 days", "91D", "13 weeks", "13-week"],
    "1825d": ["1,825 days"],
  },
  compounding: {
    daily: ["Daily", "365"],
    monthly: ["12", " MONTHLY "],
    semiannually: ["semi-annual", "twice a year"],
    annually: ["yearly", "1"],
    continuously: ["continuous"],
    none: ["simple"],
  },
  opened: {
    "2024-07-03": ["7/3/2024", "07-03-2024", "7/3/24", "July 3, 2024", "Jul. 3rd 2024", "3 July 2024", "03-Jul-24", "Wednesday, July 3, 2024", "2024/7/3", "20240703", "2024-07-03 00:00:00"],
  },
};

// Each cause that a message must name, with what is refused for it.
// prettier-ignore
const REFUSED = {
  deposit: {
    "could mean $10 or $10,000": ["10.000"],
    "whole cents": ["100.4567", "0.001"],
    "negative": ["-500", "−500", "($500)", "$-500", "500-"],
    "$0.01 to $1,000,000,000": ["0", "1000000000.01"],
    "must be an amount": ["10000abc", "1e999", "Infinity", "0x10", "10²", "1,0000", "5 5"],
    "US dollars": ["€500", "500 EUR", "£5", "CA$500"],
    "200 characters": ["1".repeat(201)],
    "is needed": ["", "  "],
  },
  rate: {
    "0% to 50%": ["450", "50.000001"],
    "must be a number": ["4.5.1", "NaN", "4-5", "%"],
    "6 decimals": ["4.1234567"],
    "not both": ["APR 4.5% APY"],
    "negative": ["-1"],
  },
  term: {
    "could be months or years": ["1.5"],
    "1 to 600 months": ["0", "601", "51 years"],
    "1 to 18,250 days": ["18251d"],
    "whole number of months": ["1.3 years"],
    "not a mix": ["1 year 5 days"],
    "length of time": ["soon", "6 fortnights", "1y 2y"],
  },
  compounding: { "must be daily, monthly": ["hourly", "biannual", "-12"] },
  opened: {
    "no February 29 in 2025": ["2025-02-29"],
    "month comes before the day": ["25/12/2024"],
    "day or the month": ["03.07.2024"],
    "1970 to 2100": ["1969-12-31", "1/1/2101"],
    "four digits": ["7/3/85"],
    "needs its day": ["Jan 2027", "1/2027", "2027-01"],
    "needs its year": ["9/30", "2/29", "Sep 30", "1 Jan", "12/31"],
    "must be a date": ["tomorrow", "45476", "2024-07-03T23:00:00-05:00"],
  },
};

const rowsOf = (table) =>
  Object.entries(table).flatMap(([field, groups]) =>
    Object.entries(groups).flatMap(([key, forms]) => forms.map((typed) => [field, typed, key])),
  );

describe("in a link and in a field alike", () => {
  it.each(rowsOf(READ))("%s %j means %s", (field, typed, meaning) => {
    for (const { errors, params } of bothWays(field, typed)) {
      expect(errors).toEqual([]);
      expect(params[field]).toBe(meaning);
    }
  });

  it.each(rowsOf(REFUSED))("%s %j is refused: %s", (field, typed, cause) => {
    for (const { errors } of bothWays(field, typed)) {
      expect(errors).toEqual([{ field, message: expect.stringContaining(cause) }]);
    }
  });
});

it("asks whether 0.045 was meant as 4.5%, and does not change it", () => {
  expect(figuresOf("deposit=10000&rate=0.045&term=12")).toMatchObject({
    interest: "4.50",
    notices: [expect.stringContaining("Did you mean 4.5%?")],
  });
});

it.each([
  ["deposit", "10k", "10,000"],
  ["deposit", "1234567,5", "1,234,567.50"],
  ["deposit", "10.000", "10.000"],
  ["opened", "2026-03-10", "3/10/2026"],
  ["opened", "25/12/2024", "25/12/2024"],
  ["percent", "4.10", "4.10"],
])("a %s of %j is shown as %j once it is left", (name, typed, shown) => {
  expect(tidied(scenarioTool.fields, { [name]: typed })[name]).toBe(shown);
});

it.each([
  ["cd", "deposit=1&term=12&apy=41"],
  ["cd", "deposit=1&term=12&apy=4&steps=6:41"],
  ["match", "deposit=1&term=12&apy=41&paid=1"],
  ["statement", "balance=1&from=2026-01-01&apy=41&date1=2/1&interest1=1"],
  ["early-withdrawal", "balance=1&left=12&apy=3&penalty=90d&newApy=41"],
  [
    "brokered",
    "face=1000&coupon=41&payout=annually&matures=2030-01-01&settles=2029-01-01&price=100",
  ],
  ["goal", "target=1&solve=term&deposit=2&apy=41"],
  ["ladder", "deposit=1&rungs=12:4&renewalApy=41"],
  ["compare", "deposit=1&quote1=41&term1=12&type2=bill-price&quote2=98&term2=182d"],
])("%s asks whether 41 was meant as 4.1: %s", (name, query) => {
  expect(ask(name, query).notices.filter((notice) => notice.includes("as typed"))).toEqual([
    expect.stringMatching(/uses 41%.*Did you mean 4\.1%\?/),
  ]);
});

it.each(["18 months2 years", "2 years18 months", "91 days13 weeks"])(
  "does not add up the two terms in %s",
  (typed) => expect(() => readDuration(typed)).toThrow("two lengths of time"),
);

it.each([
  ["6 months’ interest", "m"],
  ["six months", "m"],
  ["6mo", "m"],
  ["6 mon", "m"],
  ["2% of the balance", "%"],
  ["1 year", "y"],
  ["all interest", "d"],
])("keeps the unit of “%s” for a bare number that replaces it", (penalty, unit) => {
  const controls = tidied(earlyWithdrawalTool.fields, { penalty, penaltyUnit: "d" });
  expect(controls).toMatchObject({ penalty, penaltyUnit: unit });
});
