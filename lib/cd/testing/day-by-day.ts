// A second calendar method, sharing no code with the first: whole numbers, one day at a time.

const CENT = 10n ** 40n;
const MONTHS = { monthly: 1, quarterly: 3, semiannually: 6, annually: 12, none: Infinity };

const isLeap = (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const lengthOf = (year, month) =>
  [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
/** The added hair makes up for division that cuts an exact half cent short. */
const rounded = (amount) => ((amount + CENT / 2n + 10n ** 15n) / CENT) * CENT;

/** The interest in cents, for terms that give a nominal rate. */
export function interestDayByDay(terms) {
  let [year, month, day] = terms.opened.split("-").map(Number);
  const openingDay = day;
  const deposit = BigInt(terms.deposit.times(100).toFixed()) * CENT;
  const daily = !(terms.compounding in MONTHS);
  const passed = { days: 0, months: 0 };
  const reached = ({ count, unit }) => passed[unit] >= count;
  let [balance, accrued, paid] = [deposit, 0n, 0n];

  while (!reached(terms.term)) {
    const { percent } = terms.steps.findLast(({ after }) => reached(after)) ?? terms;
    const divisor = terms.basis === "actual" ? (isLeap(year) ? 366 : 365) : terms.basis;
    const earning = daily ? balance + accrued : balance;
    accrued += (earning * BigInt(percent.times(1e6).toFixed())) / (10n ** 8n * BigInt(divisor));

    passed.days++;
    if (++day > lengthOf(year, month)) [day, month] = [1, month + 1];
    if (month > 12) [month, year] = [1, year + 1];
    const anniversary = day === Math.min(openingDay, lengthOf(year, month));
    if (!anniversary) continue;

    passed.months++;
    if (terms.payout && passed.months % MONTHS[terms.payout] === 0) {
      paid += rounded(balance + accrued - deposit);
      [balance, accrued] = [deposit, 0n];
    } else if (daily || passed.months % MONTHS[terms.compounding] === 0) {
      balance += terms.rounding === "credit" ? rounded(accrued) : accrued;
      accrued = 0n;
    }
  }
  return (paid + rounded(balance + accrued - deposit)) / CENT;
}
