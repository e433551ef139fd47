import { findConflicts } from "./conflicts";
import { elapsedTicks, endDate, type IsoDate } from "./dates";
import { fromPercent, round, sum, toCents, toPercent, type Decimal } from "./decimal";
import { months, TICKS_PER_DAY } from "./duration";
import { incomeOf, type Income } from "./income";
import { apyGrowth, apyOfGrowth, nominalRate, spansOf } from "./rates";
import { buildSchedule, interestAt, totalInterest, type Schedule } from "./schedule";
import { DEFAULT_TERMS, INSURANCE_LIMIT, LIMITS, type Terms } from "./terms";

export interface Result {
  terms: Terms;
  schedule: Schedule;
  /** The deposit and all additions. */
  deposited: Decimal;
  /** Includes what was paid out. */
  interest: Decimal;
  finalBalance: Decimal;
  /** The nominal rate at the start, in percent: as given, or to four decimals from an APY. */
  rate: Decimal;
  /** In percent, to two decimals (12 CFR 1030.3(f)). Blended over any rate changes. */
  apy: Decimal;
  income?: Income;
  calendar?: { maturity: IsoDate; days: number };
  tax: Decimal;
  afterTaxInterest: Decimal;
  /** The deposit and after-tax interest, in the dollars of the opening day. */
  realValue: Decimal;
  overInsuranceLimit: boolean;
}

export function apyOf(terms: Terms, { end, growth }: Schedule): Decimal {
  if (terms.kind === "apy" && terms.steps.length === 0) return terms.percent;
  const overAYear = end.ticks > elapsedTicks(months(12), terms.opened);
  // Such a CD may state its interest rate as its APY (12 CFR 1030, Appendix A).
  if (terms.compounding === "none" && terms.payout && overAYear) {
    const weighted = spansOf(terms).map(({ percent, from, to }) => percent.times(to - from));
    return sum(weighted).div(end.ticks);
  }
  return apyOfGrowth(growth(), end.ticks);
}

/** The APY with as many decimals as a link can carry, where two would lose cents. */
export function exactApy({ terms, schedule }: Result): Decimal {
  return round(apyOf(terms, schedule), LIMITS.percentPlaces);
}

/** The two parts of all that comes back, in percent to one decimal. */
export function interestShare({
  deposited,
  interest,
}: Result): Record<"principal" | "interest", Decimal> {
  const share = round(toPercent(interest.div(deposited.plus(interest))), 1);
  return { principal: share.neg().plus(100), interest: share };
}

export function additionCount({ terms: { addition }, schedule }: Result): number {
  return addition ? schedule.end.added.div(addition).toNumber() : 0;
}

export function taxOn(interest: Decimal, percent: Decimal): Decimal {
  return toCents(interest.times(fromPercent(percent)));
}

/** With accrued interest, which counts toward the insurance limit even just before it is paid out. */
function highestBalance({ entries, end }: Schedule): Decimal {
  if (!end.paysOut) return toCents(end.value);
  const balances = entries.map(({ value, paid, paysOut }, index) =>
    paysOut ? value.plus(paid).minus(entries[index - 1]?.paid ?? 0) : value,
  );
  return toCents(balances.reduce((top, value) => (value.gt(top) ? value : top)));
}

/** Everything about one CD. Throws a RangeError if its terms contradict each other. */
export function calculate(terms: Terms): Result {
  const [conflict] = findConflicts(terms);
  if (conflict) throw new RangeError(conflict.message);

  const { deposit, percent } = terms;
  const schedule = buildSchedule(terms);
  const { end } = schedule;
  const interest = interestAt(end, deposit);
  const tax = taxOn(interest, terms.federal.plus(terms.state));
  const afterTaxInterest = interest.minus(tax);
  const deposited = deposit.plus(end.added);
  return {
    terms,
    schedule,
    deposited,
    interest,
    finalBalance: toCents(end.value),
    rate: terms.kind === "rate" ? percent : round(toPercent(nominalRate(terms, percent)), 4),
    apy: round(apyOf(terms, schedule), 2),
    income: incomeOf(terms, schedule),
    calendar:
      terms.opened === undefined
        ? undefined
        : { maturity: endDate(terms.opened, terms.term), days: end.ticks / TICKS_PER_DAY },
    tax,
    afterTaxInterest,
    realValue: toCents(deposited.plus(afterTaxInterest).div(apyGrowth(terms.inflation, end.ticks))),
    overInsuranceLimit: highestBalance(schedule).gt(INSURANCE_LIMIT),
  };
}

/** The same CD with no calendar, or nothing if the formula method cannot express it. */
export function withoutCalendar(terms: Terms): Terms | undefined {
  const { basis, rounding } = DEFAULT_TERMS;
  const plain = {
    ...terms,
    opened: undefined,
    basis,
    rounding,
    periods: undefined,
    credited: undefined,
  };
  return findConflicts(plain).length === 0 ? plain : undefined;
}

export interface FormulaGap {
  formulaInterest: Decimal;
  /** The calendar method's interest less the formula's. */
  difference: Decimal;
}

export function formulaGap({ terms, interest }: Result): FormulaGap | undefined {
  const plain = terms.opened ? withoutCalendar(terms) : undefined;
  if (!plain) return undefined;
  const formulaInterest = totalInterest(plain);
  return { formulaInterest, difference: interest.minus(formulaInterest) };
}
