import type { IsoDate } from "../../cd/dates";
import { CENT, Decimal } from "../../cd/decimal";
import {
  LIMITS,
  type Basis,
  type Compounding,
  type Payout,
  type PercentKind,
  type Rounding,
} from "../../cd/terms";
import { readDate } from "../../query/dates";
import {
  choiceField,
  durationField,
  type Described,
  type Field,
  type Rows,
} from "../../query/fields";
import { readMoney, readPercent } from "../../query/numbers";

export function moneyField(
  field: Described,
  least = CENT,
  most = new Decimal(LIMITS.deposit),
): Field<Decimal> {
  return { prefix: "$", read: (text) => readMoney(text, { least, most }), ...field };
}

export function percentField(field: Described, kind?: PercentKind, most?: number): Field<Decimal> {
  return { suffix: "%", read: (text) => readPercent(text, { kind, most }), ...field };
}

/** More than any scenario can earn. */
export const LARGEST_FIGURE = new Decimal("1e20");

export const DEPOSIT = moneyField({ name: "deposit", label: "Deposit", hint: "What you put in" });

export const RATE = percentField(
  { name: "rate", label: "Rate (APR)", subject: "Interest rate" },
  "rate",
);
export const APY = percentField({ name: "apy", label: "APY" }, "apy");
export const PERCENT = percentField({
  name: "percent",
  label: "Interest rate",
  kinds: [RATE, APY],
  wording: ({ percentKind }) =>
    percentKind === "apy"
      ? { label: "APY", hint: "Includes compounding" }
      : { hint: "Before compounding" },
});

export const TERM = durationField({ name: "term", label: "Term", hint: "How long it stays in" });

const PERIODS = [
  { value: "monthly", label: "Monthly", aliases: "month 12" },
  { value: "quarterly", label: "Quarterly", aliases: "quarter 4" },
  {
    value: "semiannually",
    label: "Semiannually",
    aliases: "semiannual semi halfyearly twiceayear 2",
  },
  { value: "annually", label: "Annually", aliases: "annual yearly year 1" },
] as const;

export const COMPOUNDING_CHOICES = [
  { value: "daily", label: "Daily", aliases: "day 365" },
  ...PERIODS,
  { value: "continuously", label: "Continuously", aliases: "continuous continual continually" },
  {
    value: "none",
    label: "None (simple interest)",
    aliases: "simple simpleinterest no atmaturity maturity",
  },
] as const;

export const COMPOUNDING = choiceField<Compounding>(
  {
    name: "compounding",
    label: "Compounding",
    fallback: "monthly",
    wording: ({ percentKind }) => ({
      hint: percentKind === "apy" ? "Already in the APY" : "How often interest is added",
    }),
  },
  COMPOUNDING_CHOICES,
);

export const OPENED: Field<IsoDate> = {
  name: "opened",
  label: "Opening date",
  hint: "Like 3/14/2026. Counts real days",
  inputMode: "text",
  read: readDate,
};

export const BASIS = choiceField<Basis>(
  { name: "basis", label: "Day count", hint: "One day’s share of the rate" },
  [
    { value: "365", label: "1/365", aliases: "actual/365 act/365 365/365" },
    { value: "actual", label: "1/366 in leap years", aliases: "366 actual/actual act/act" },
    { value: "360", label: "1/360", aliases: "actual/360 act/360 365/360" },
  ],
);

export const ROUNDING = choiceField<Rounding>(
  { name: "rounding", label: "Rounding", hint: "When cents are rounded" },
  [
    { value: "end", label: "Once, at the end", aliases: "maturity once" },
    { value: "credit", label: "At each credit", aliases: "credited each" },
  ],
);

export const PAYOUT = choiceField<Payout | "">(
  { name: "payout", label: "Payout", hint: "Take the interest as income" },
  [{ value: "", label: "Keep it in the CD", aliases: "kept keep none no maturity" }, ...PERIODS],
);

export const STEP_AFTER = durationField({ name: "stepAfter", label: "After", subject: "Time" });
export const STEP_PERCENT = percentField({
  name: "stepPercent",
  label: "Changes to",
  subject: "Percent",
});
export const STEPS: Rows = {
  name: "steps",
  label: "Rate changes",
  noun: "Rate change",
  hint: "For a step-up CD. Use the same kind of percent as above.",
  columns: [STEP_AFTER, STEP_PERCENT],
  least: 0,
  most: LIMITS.steps,
  packed: true,
};

export const FEDERAL = percentField(
  { name: "federal", label: "Federal tax", hint: "Your top bracket" },
  undefined,
  100,
);
export const STATE = percentField(
  { name: "state", label: "State tax", hint: "With any local tax" },
  undefined,
  100,
);
export const INFLATION = percentField(
  { name: "inflation", label: "Inflation", hint: "Per year" },
  undefined,
  100,
);

export const METHOD_FIELDS = [OPENED, PAYOUT, BASIS, ROUNDING, STEPS];
export const TAX_FIELDS = [FEDERAL, STATE, INFLATION];

export function namesOf(...fields: { name: string }[]): string[] {
  return fields.map(({ name }) => name);
}
