import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coversOf } from "../cd/portfolio/insurance";
import { averageApy, incomeByMonth, taxableByYear, totalValue } from "../cd/portfolio/totals";
import { finish } from "../cd/search";
import { anyTerms, SEEDED } from "../cd/testing/scenarios";
import { writeTerms } from "../tools/scenario/terms";
import { parseParams } from "../tools/tool";
import { heldCd, searchPositions } from "./held";
import { linksFrom } from "./tool-links";
import { holdingForm, parseHolding } from "./holding";

// Figures were worked out apart from this code. At 3.65% simple, $10,000 earns a dollar a day.
const TODAY = "2027-01-11";
const SIMPLE = {
  bank: "Larch",
  deposit: "10000",
  percent: "3.65",
  kind: "rate",
  compounding: "none",
  opened: "2027-01-01",
  matures: "2028-01-01",
};
const positionsOf = (...changes) =>
  finish(
    searchPositions(
      changes.map((each, id) => ({ id: String(id), ...SIMPLE, ...each })),
      TODAY,
    ),
  );
const plain = (value) => JSON.parse(JSON.stringify(value));

it("totals the value today, the APY, the income and the tax without IRAs", () => {
  const positions = positionsOf(
    {},
    { payout: "monthly", ownership: "retirement", matures: "2027-03-01" },
  );
  expect(positions.map(({ matures, finalAmount }) => `${matures} ${finalAmount}`)).toEqual([
    "2027-03-01 10028",
    "2028-01-01 10365",
  ]);
  expect(totalValue(positions).toFixed(2)).toBe("20020.00");
  expect(plain(incomeByMonth(positions, TODAY)).slice(1, 4)).toMatchObject([
    { month: "2027-02-01", paidOut: "31" },
    { interest: "28", maturing: "10000" },
    { interest: "0" },
  ]);
  expect(plain(taxableByYear(positions, TODAY))).toEqual([{ year: 2028, interest: "365" }]);
  const young = { kind: "apy", opened: TODAY };
  expect(
    averageApy(
      positionsOf({ ...young, percent: "3" }, { ...young, percent: "5", deposit: "30000" }),
    ).toFixed(2),
  ).toBe("4.50");
});

it("works a broker's CD with no issue date from its maturity, and says what it assumed", () => {
  const [{ value, cd }] = positionsOf({
    brokered: "yes",
    opened: undefined,
    compounding: undefined,
    matures: "2029-07-01",
  });
  expect([value.toFixed(2), cd.assumed]).toEqual([
    "10010.00",
    ["pays twice a year", "held since before this year"],
  ]);
});

it("keeps a balance's interest from its own day, however late it is looked at", () => {
  const undated = { id: "1", ...SIMPLE, opened: undefined, asOf: "2027-01-01" };
  for (const today of [TODAY, "2027-12-31", "2028-06-01"]) {
    const [{ finalAmount, taxYears }] = finish(searchPositions([undated], today));
    expect(plain([finalAmount, taxYears])).toEqual(["10365", [{ year: 2028, interest: "365" }]]);
  }
});

it("does not grow a current balance again from the opening", () => {
  const [{ value, cd }] = positionsOf({ opened: "2023-01-15", asOf: TODAY });
  expect([value.toFixed(2), cd.assumed[0]]).toEqual([
    "10000.00",
    expect.stringContaining("its balance on Jan 11, 2027"),
  ]);
});

it.each([
  ["10", "2028-01-10"],
  ["0", "2028-01-01"],
])("with %s days of grace, the last safe day is %s", (grace, day) => {
  expect(positionsOf({ grace })[0].graceEnds).toBe(day);
});

it("can hold any scenario, with or without its opening date", () => {
  fc.assert(
    fc.property(anyTerms, (terms) => {
      const { input } = parseParams(holdingForm, {
        ...writeTerms(terms),
        ...(terms.opened ? {} : { term: "", matures: "2031-05-31" }),
      });
      fc.pre(input !== undefined);
      expect(parseHolding(input).input).toEqual(input);
      expect(finish(searchPositions([{ ...input, id: "1" }], TODAY))[0].matures).toBe(
        input.matures,
      );
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

describe("insurance", () => {
  const coversIn = (...changes) => plain(coversOf(positionsOf(...changes), TODAY));
  const idle = { percent: "0" };

  it("gives the agencies' joint example: $50,000 of A's share is uninsured", () => {
    const joint = (owners, deposit) => ({ ...idle, ownership: "joint", owners, deposit });
    expect(
      coversIn(joint("A, B", "150000"), joint("a, C", "200000"), joint("A, B, C", "375000")),
    ).toMatchObject([
      { owner: "A", value: "300000", uninsured: "50000" },
      { owner: "B", value: "200000", uninsured: "0" },
      { owner: "C", value: "225000", uninsured: "0" },
    ]);
  });

  it("keeps categories and banks apart, until two names are confirmed to be one", () => {
    const large = { ...idle, deposit: "200000" };
    const uninsured = (...changes) => coversIn(...changes).map((cover) => cover.uninsured);
    expect(
      uninsured(large, { ...large, ownership: "retirement" }, { ...large, bank: "LARCH BK" }),
    ).toEqual(["0", "0", "0"]);
    expect(uninsured(large, { ...large, bank: "LARCH BK", insuredAt: "Larch" })).toEqual([
      "150000",
    ]);
    expect(
      uninsured({ ...idle, deposit: "1300000", ownership: "trust", beneficiaries: "7" }),
    ).toEqual(["50000"]);
  });

  it("finds the day on which accrued interest passes the limit", () => {
    // $24.90 a day is over $1,000 on the 41st.
    expect(coversIn({ deposit: "249000" })).toMatchObject([
      { uninsured: "0", passes: "2027-02-11" },
    ]);
    expect(coversIn({ deposit: "249000", payout: "monthly" })[0].passes).toBeUndefined();
    expect(
      coversIn({ deposit: "200000" }, { deposit: "49000", matures: "2027-02-01" })[0].passes,
    ).toBeUndefined();
  });
});

it("grows a balance from its last yearly credit, since the bank's figure leaves out what came after", () => {
  const [{ finalAmount }] = positionsOf({
    ...{ deposit: "104000", percent: "4", kind: "apy", compounding: "annually" },
    ...{ opened: "2025-01-02", matures: "2028-01-02", asOf: "2026-12-19" },
  });
  // 104,000 × 1.04²
  expect(finalAmount.toFixed(2)).toBe("112486.40");
});

it.each([
  ["2027-02-01", {}, "/maturing?balance=10400.00&matures=2027-03-14&grace=10"],
  ["2027-01-01", {}, undefined],
  ["2027-02-01", { brokered: "yes" }, undefined],
])("on %s, a CD due March 14 with %j asks to be renewed or moved at %s", (today, rest, link) => {
  const holding = {
    id: "1",
    deposit: "10000",
    percent: "4",
    kind: "apy",
    opened: "2026-03-14",
    matures: "2027-03-14",
    grace: "10",
    ...rest,
  };
  const [position] = finish(searchPositions([holding], today));
  expect(linksFrom(position, today)["Renew or move?"]).toBe(link);
});

// 100,000 × 1.04^(days/365), from September 30 to each December 15 and to maturity.
it("credits a dated balance on the opening's day of the month", () => {
  const [{ taxYears }] = positionsOf({
    deposit: "100000",
    percent: "4",
    kind: "apy",
    compounding: undefined,
    opened: "2026-02-15",
    matures: "2028-02-15",
    asOf: "2026-09-30",
  });
  expect(taxYears.map(({ interest }) => interest.toFixed(2))).toEqual([
    "819.99",
    "4032.80",
    "700.88",
  ]);
});

it("taxes nothing after the year in which a CD was closed", () => {
  const earned = "2026:5.00 2028:20.00";
  const [{ taxYears }] = positionsOf({ earned, matures: "2029-01-01", closed: "2027-01-11" });
  expect(plain(taxYears)).toEqual([
    { year: 2026, interest: "5" },
    { year: 2027, interest: "30" },
  ]);
});

it("says from when money that was added to a bank's CD is taken to earn", () => {
  const saysSo = (sizes) =>
    positionsOf({ payout: "monthly", sizes })[0].cd.assumed.some((each) =>
      each.includes("was added"),
    );
  expect(["9000.00:2027-01-05", "11000.00:2027-01-05"].map(saysSo)).toEqual([true, false]);
});

describe("a balance of a CD that is credited by the calendar", () => {
  const CLOSING = { compounding: "daily", periods: "calendar", asOf: "2026-12-31" };

  // January 1 to 11 is 10 days, at a ten-thousandth a day.
  it("does not earn the month's last day twice", () => {
    const [{ value, cd }] = positionsOf({ ...CLOSING, opened: "2026-06-12" });
    expect(Number(value)).toBeCloseTo(10000 * 1.0001 ** 10, 2);
    expect(cd.assumed.join()).toContain("its balance at the end of Dec 31, 2026");
  });

  it("counts on that day itself", () => {
    const cd = { ...SIMPLE, ...CLOSING, id: "a", opened: "2026-06-12" };
    expect(Number(finish(searchPositions([cd], "2026-12-31"))[0].value)).toBe(10000);
  });

  it.each(["2026-06-12", undefined])(
    "is that of the last quarter's end, if opened %s",
    (opened) => {
      const [{ value }] = positionsOf({
        ...CLOSING,
        compounding: "quarterly",
        opened,
        asOf: "2027-01-08",
      });
      expect(Number(value)).toBe(10010);
    },
  );
});

// To January 11 it is 10 days from the year's end, and 102 from October 1.
it.each([
  [{ periods: "calendar", compounding: "monthly", asOf: "2027-01-08" }, 10010],
  [{ periods: "calendar", credited: "quarterly", asOf: "2026-11-30" }, 10000 * 1.0001 ** 102],
  [{ opened: "2026-07-01", credited: "quarterly", asOf: "2026-11-30" }, 10000 * 1.0001 ** 102],
])("takes a balance for that of the last credit, given %o", (terms, worth) => {
  const [{ value, cd }] = positionsOf({ compounding: "daily", opened: "2026-06-12", ...terms });
  expect(Math.abs(value - worth)).toBeLessThan(0.02);
  expect(cd.assumed.join()).toContain("when interest was last added");
});

it("names each guess about how a bank's CD earns, until it is given", () => {
  const cd = {
    deposit: "1000",
    percent: "4",
    kind: "rate",
    opened: "2026-01-10",
    matures: "2028-01-10",
  };
  const guesses = ["its interest stays in it", "compounds daily", "a day earns 1/365 of the rate"];
  const named = (changes) =>
    heldCd({ ...cd, ...changes }, "2026-12-25").assumed.filter((each) => guesses.includes(each));
  expect(named({})).toEqual(guesses);
  expect(named({ payout: "maturity", compounding: "daily", basis: "360" })).toEqual([]);
  expect(named({ kind: "apy", compounding: "daily", credited: "maturity" })).toEqual(
    guesses.slice(0, 2),
  );
});
