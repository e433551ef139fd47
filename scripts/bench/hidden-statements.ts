import fc from "fast-check";
import { addDuration, dayOf, daysInYear, monthOf, toIsoDate, yearOf } from "../../lib/cd/dates";
import { CENT } from "../../lib/cd/decimal";
import { months } from "../../lib/cd/duration";
import type { Statement } from "../../lib/cd/statement/statement";

const bankAndCd = fc.record({
  deposit: fc.constantFrom(10_000, 25_000, 50_000, 100_000, 250_000),
  hundredths: fc.integer({ min: 100, max: 550 }),
  quoted: fc.constantFrom("rate", "apy", "roundedApy"),
  opened: fc.integer({ min: dayOf(2019, 1, 1), max: dayOf(2026, 12, 31) }),
  accrual: fc.constantFrom("daily", "daily", "simple", "simple", "twelfths"),
  basis: fc.constantFrom("365", "365", "actual", "360"),
  every: fc.constantFrom(1, 1, 3),
  monthEnds: fc.boolean(),
  paidOut: fc.constantFrom(false, false, true),
  cents: fc.constantFrom("rounded", "rounded", "carried", "cut"),
  /** Credits that were posted before the statement starts. */
  earlier: fc.constantFrom(0, 0, 1, 5),
  errors: fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 24, maxLength: 24 }),
});

type Bank = typeof bankAndCd extends fc.Arbitrary<infer Value> ? Value : never;

/** A bank's books, a day at a time in plain numbers and in cents. It shares no arithmetic with the engine. */
function post(bank: Bank, count: number): { day: number; cents: number }[] {
  const { opened, accrual, basis, every, monthEnds, quoted } = bank;
  const periods = accrual === "daily" ? 365 : 12 / every;
  const fromApy = periods * ((1 + bank.hundredths / 10_000) ** (1 / periods) - 1);
  const rate = {
    rate: bank.hundredths / 10_000,
    apy: fromApy,
    roundedApy: Math.round(fromApy * 10_000) / 10_000,
  }[quoted];
  const firstEnd = Math.ceil(monthOf(opened + 4) / every) * every;
  let [balance, accrued, day] = [bank.deposit * 100, 0, opened];
  return Array.from({ length: count }, (_, index) => {
    const date = monthEnds
      ? dayOf(yearOf(opened + 4), firstEnd + index * every + 1, 0)
      : addDuration(opened, months(every * (index + 1)));
    const stop = date + Number(monthEnds);
    if (accrual === "twelfths" && stop - day >= 30.5 * every - 3.5)
      [accrued, day] = [accrued + (balance * rate * every) / 12, stop];
    for (; day < stop; day++) {
      const divisor =
        accrual === "twelfths" ? 365 : basis === "actual" ? daysInYear(yearOf(day)) : Number(basis);
      accrued += ((balance + (accrual === "daily" ? accrued : 0)) * rate) / divisor;
    }
    const cents = Math.floor(accrued + 1e-7 + (bank.cents === "cut" ? 0 : 0.5));
    accrued = bank.cents === "carried" ? accrued - cents : 0;
    if (!bank.paidOut) balance += cents;
    return { day: date, cents };
  });
}

/** Seeded statements: each as a bank posted it, and with every line moved at random by up to 1%. */
export function statements(count: number, lines: number): { real: Statement; madeUp: Statement }[] {
  return fc.sample(bankAndCd, { seed: 1030, numRuns: count, unbiased: true }).map((bank) => {
    const posted = post(bank, bank.earlier + lines);
    const before = posted.splice(0, bank.earlier);
    const kept = bank.paidOut ? 0 : before.reduce((total, { cents }) => total + cents, 0);
    const withErrors = (errors: number[]): Statement => ({
      balance: CENT.times(kept).plus(bank.deposit),
      from: toIsoDate(before.at(-1)?.day ?? bank.opened),
      kind: bank.quoted === "rate" ? "rate" : "apy",
      percent: CENT.times(bank.hundredths),
      credits: posted.map(({ day, cents }, index) => ({
        date: toIsoDate(day),
        paid: CENT.times(Math.round(cents * (1 + (errors[index] ?? 0) / 100_000))),
      })),
    });
    return { real: withErrors([]), madeUp: withErrors(bank.errors) };
  });
}
