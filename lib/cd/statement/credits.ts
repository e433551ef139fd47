import { monthsIn } from "../calendar-method";
import { monthOf, toDayNumber, type DayNumber } from "../dates";
import { Decimal, fromPercent, sum, toCents, ZERO } from "../decimal";
import { gainsAt, runLedger, runsOf, type Period } from "../ledger";
import { boundariesOf } from "./day-counts";
import { wholeMonths } from "./rhythm";
import type { Method, Move } from "./statement";

export interface WorkedCredit {
  days: number;
  /** The balance at its start. */
  balance: Decimal;
  /** What went in or out since then, if anything did. */
  moved?: Decimal;
  expected: Decimal;
  /** All interest so far, unrounded where cents are carried. */
  accrued: Decimal;
}

/** Works a method's credits from the `first` line to the one before `end`, starting from a balance. */
export type WorkCredits = (
  method: Method,
  balance: Decimal,
  first?: number,
  end?: number,
) => WorkedCredit[];

/** A line is cut in parts where money moved, and its last part ends in the credit. */
interface LinePart extends Period {
  line?: Pick<WorkedCredit, "days" | "moved">;
}

function paysOutOn({ paidOut, payout }: Method, date: DayNumber): boolean {
  return payout ? (monthOf(date) - payout.month) % monthsIn(payout.every) === 0 : paidOut;
}

/** Runs methods on the ledger. `days` are the starting date and each credit's. */
export function workerFor(days: readonly DayNumber[], moves: readonly Move[] = []): WorkCredits {
  const monthsOfLine = days.slice(1).map((day, index) => wholeMonths(days[index] ?? NaN, day));
  const dated = moves.map(({ date, amount }) => ({ day: toDayNumber(date), amount }));

  return (method, deposit, first = 0, end = Infinity) => {
    const { accrual, basis, cents } = method;
    const accruing = accrual === "twelfths" ? "simple" : accrual;
    const gains = gainsAt(fromPercent(method.rate), accruing);
    const boundaries = boundariesOf(method, days);
    // Plain loops: a search comes here thousands of times, and flatMap and spreads double its time.
    const periods: LinePart[] = [];
    for (const [offset, count] of monthsOfLine.slice(first, end).entries()) {
      const [from = 0, to = 0] = boundaries.slice(first + offset);
      const within = dated.filter(({ day }) => day >= from && day < to);
      for (const [place, { day, amount }] of within.entries()) {
        const accruals = runsOf(gains, basis, within[place - 1]?.day ?? from, day);
        periods.push({ accruals, credits: false, paysOut: false, addition: amount });
      }
      // Part of a month is paid by the day, even where whole ones are twelfths.
      const accruals =
        accrual === "twelfths" && count && within.length === 0
          ? [gains(count, 12)]
          : runsOf(gains, basis, within.at(-1)?.day ?? from, to);
      const paysOut = paysOutOn(method, days[first + offset + 1] ?? NaN);
      const moved = within.length > 0 ? sum(within.map(({ amount }) => amount)) : undefined;
      periods.push({ accruals, credits: true, paysOut, line: { days: to - from, moved } });
    }
    const account = {
      deposit,
      daily: accruing !== "simple",
      cents,
      paysFractions: cents === "carried" && !method.payout,
    };
    let [before, balance] = [ZERO, deposit];
    const credits: WorkedCredit[] = [];
    for (const [{ line }, { value, paid, added }] of runLedger(account, periods)) {
      if (!line) continue;
      const principal = added.isZero() ? deposit : deposit.plus(added);
      const accrued = value.plus(paid).minus(principal);
      const total = toCents(accrued);
      credits.push({
        days: line.days,
        moved: line.moved,
        balance,
        expected: total.minus(before),
        accrued,
      });
      [before, balance] = [total, principal.plus(total).minus(paid)];
    }
    return credits;
  };
}
