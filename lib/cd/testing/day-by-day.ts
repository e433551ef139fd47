// A second calendar method, sharing no code with the first: whole numbers, one day at a time.

const CENT = 10n ** 40n;
const MONTHS = { monthly: 1, quarterly: 3, semiannually: 6, annually: 12, none: Infinity };

const isLeap = (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const lengthOf = (year, month) =>
  [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
/** The added hair makes up for division that cuts an exact half cent short. */
const rounded = (amount) => ((amount + CENT / 2n + 10n ** 15n) / CENT) * CENT;

const cut = (amount) => ((amount + 10n ** 15n) / CENT) * CENT;
const whole = (decimal, scale) => BigInt(decimal.times(scale).toFixed());

/** e^x − 1 for a small x = top / bottom, times an amount, by its series. */
function continuousGain(amount, top, bottom) {
  let total = 0n;
  for (let n = 1n, term = amount; (term = (term * top) / (bottom * n)) > 0n; n++) total += term;
  return total;
}

/** The interest in cents, for terms that give a nominal rate. */
export function interestDayByDay(terms) {
  let [year, month, day] = terms.opened.split("-").map(Number);
  const openingDay = day;
  const daily = !(terms.compounding in MONTHS);
  const creditEvery = MONTHS[daily ? (terms.credited ?? "monthly") : terms.compounding] ?? Infinity;
  const settled = terms.rounding === "cut" ? cut : rounded;
  const passed = { days: 0, months: 0 };
  const reached = ({ count, unit }) => passed[unit] >= count;
  let principal = whole(terms.deposit, 100) * CENT;
  let [balance, accrued, paid] = [principal, 0n, 0n];

  while (!reached(terms.term)) {
    const { percent } = terms.steps.findLast(({ after }) => reached(after)) ?? terms;
    const divisor = terms.basis === "actual" ? (isLeap(year) ? 366 : 365) : terms.basis;
    const [earning, top, bottom] = [
      daily ? balance + accrued : balance,
      whole(percent, 1e6),
      10n ** 8n * BigInt(divisor),
    ];
    accrued +=
      terms.compounding === "continuously"
        ? continuousGain(earning, top, bottom)
        : (earning * top) / bottom;

    passed.days++;
    const monthEnded = ++day > lengthOf(year, month) && month;
    if (monthEnded) [day, month] = [1, month + 1];
    if (month > 12) [month, year] = [1, year + 1];
    const anniversary = day === Math.min(openingDay, lengthOf(year, month));
    if (anniversary) passed.months++;

    const period = terms.periods === "calendar" ? monthEnded : anniversary && passed.months;
    if (period && terms.payout && period % MONTHS[terms.payout] === 0) {
      paid += settled(balance + accrued - principal);
      [balance, accrued] = [principal, 0n];
    } else if (period && period % creditEvery === 0) {
      balance += terms.rounding === "end" ? accrued : settled(accrued);
      accrued = 0n;
    }
    const isLeftOut = terms.lastAddition === "before" && reached(terms.term);
    if (anniversary && terms.addition && !isLeftOut) {
      balance += whole(terms.addition, 100) * CENT;
      principal += whole(terms.addition, 100) * CENT;
    }
  }
  return (paid + settled(balance + accrued - principal)) / CENT;
}
