import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { calculate } from "./calculate";
import { interestDayByDay } from "./testing/day-by-day";
import { anyTerms, figuresOf, SEEDED } from "./testing/scenarios";

describe.each([
  ["UTC", 0],
  ["Pacific/Honolulu", -10],
  ["Pacific/Kiritimati", 14],
])("in the time zone %s", (zone, hours) => {
  beforeAll(() => {
    vi.stubEnv("TZ", zone);
    expect(new Date("2026-01-01").getTimezoneOffset() + hours * 60).toBe(0);
  });
  afterAll(() => void vi.unstubAllEnvs());

  // prettier-ignore
  it.each([
    ["a bank's payout in a leap year", "deposit=1000&apy=5&term=12&compounding=daily&opened=2024-07-03&basis=actual", { finalBalance: "1049.93" }],
    ["a 360-day basis", "deposit=100000&rate=4&term=1&compounding=daily&opened=2025-01-01&basis=360", { interest: "345.02" }],
    ["a rate rounded to 3.92%", "deposit=100000&rate=3.92&term=12&compounding=daily&opened=2025-01-01", { interest: "3997.63" }],
    ["a credit union's 1,800 days", "deposit=10000&rate=4&term=1800d&compounding=daily&opened=2019-06-30", { maturity: "2024-06-03" }],
  ])("gives the figure that was reported in public for %s", (_, query, figures) => {
    expect(figuresOf(query)).toMatchObject(figures);
  });

  // prettier-ignore
  it.each([
    ["a short month", "deposit=10000&rate=4&term=1&compounding=daily&opened=2025-01-31", { days: 28, interest: "30.73", apy: "4.08" }],
    ["anniversaries of the 31st", "deposit=10000&rate=4&term=12&opened=2025-01-31", { days: 365, interest: "407.41", apy: "4.07" }],
    ["an opening on a leap day", "deposit=10000&rate=4&term=12&compounding=daily&opened=2024-02-29", { days: 365, interest: "408.08" }],
    ["rounding at each credit", "deposit=8000&rate=5.5&term=12&compounding=daily&opened=2025-01-01&rounding=credit", { interest: "452.30", apy: "5.65" }],
    ["a brokered CD", "deposit=50000&rate=4.75&term=24&compounding=none&opened=2025-03-14&payout=semiannually", { maturity: "2027-03-14", days: 730, interest: "4750.00" }],
  ])("gives the figure worked out apart from this code for %s", (_, query, figures) => {
    expect(figuresOf(query)).toMatchObject(figures);
  });

  it.each([
    ["2024-01-29", "1", "2024-02-29", 31],
    ["2024-01-31", "1", "2024-02-29", 29],
    ["2025-01-29", "1", "2025-02-28", 30],
    ["2024-02-28", "2d", "2024-03-01", 2],
    ["2024-02-29", "12", "2025-02-28", 365],
    ["2024-02-29", "48", "2028-02-29", 1461],
    ["2023-03-01", "12", "2024-03-01", 366],
    ["2100-01-31", "1", "2100-02-28", 28],
    ["1970-01-01", "1d", "1970-01-02", 1],
  ])("a CD opened on %s for %s matures on %s, after %d days", (opened, term, maturity, days) => {
    expect(figuresOf(`deposit=1&rate=1&term=${term}&opened=${opened}`)).toMatchObject({
      maturity,
      days,
    });
  });

  // $36,500 at 10% earns $10 a day.
  const tenADay = "deposit=36500&rate=10&term=3&compounding=none&opened=2025-10-31&payout=monthly";

  it("has a dated row for each payout, and totals them by calendar year", () => {
    expect(figuresOf(tenADay)).toMatchObject({
      schedule: [
        { date: "2025-11-30", days: 30, paidOut: "300.00" },
        { date: "2025-12-31", days: 31, paidOut: "310.00" },
        { date: "2026-01-31", days: 31, paidOut: "310.00" },
      ],
      calendarYears: [
        { year: 2025, interest: "610.00" },
        { year: 2026, interest: "310.00" },
      ],
      // Three payments of 36,500 × 10% / 12 = 304.17.
      formulaInterest: "912.51",
    });
  });
});

it("agrees to the cent with a day-by-day ledger, whatever the options", () => {
  const dated = anyTerms.filter(({ opened }) => opened !== undefined);
  fc.assert(
    fc.property(dated, (any) => {
      const terms = { ...any, kind: "rate" };
      expect(calculate(terms).interest.times(100).toFixed()).toBe(String(interestDayByDay(terms)));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
