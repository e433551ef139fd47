import type { IsoDate } from "../../cd/dates";
import { CENT, Decimal, ZERO } from "../../cd/decimal";
import type { Duration } from "../../cd/duration";
import {
  LIMITS,
  type Basis,
  type Compounding,
  type Payout,
  type PercentKind,
  type Rounding,
  type Terms,
} from "../../cd/terms";
import { groupDigits, numericDate } from "../../format";
import { readDate } from "../../query/dates";
import {
  choiceField,
  durationField,
  type Described,
  type Field,
  type Group,
  type Rows,
} from "../../query/fields";
import { readMoney, readPercent, writeMoney } from "../../query/numbers";
import { FREQUENCIES, POSTED } from "./posting";

const SHORT_THOUSANDS = /^[$\s]*\d{1,3},\d\d?\s*$/;

export function moneyField(
  field: Described,
  least = CENT,
  most = new Decimal(LIMITS.deposit),
): Field<Decimal> {
  return {
    prefix: "$",
    read: (text) => readMoney(text, { least, most }),
    show: (amount) => groupDigits(writeMoney(amount)),
    doubt: (text) =>
      SHORT_THOUSANDS.test(text)
        ? `This is read as $${text.replace(/[$\s]/g, "").replace(",", ".")}. For thousands, put three digits after the comma.`
        : undefined,
    ...field,
  };
}

export function percentField(field: Described, kind?: PercentKind, most?: number): Field<Decimal> {
  return { suffix: "%", read: (text) => readPercent(text, { kind, most }), ...field };
}

/** More than any scenario can earn. */
export const LARGEST_FIGURE = new Decimal("1e20");

export const DEPOSIT = moneyField({ name: "deposit", label: "Deposit", hint: "What you put in" });

// Either takes a text that calls itself the other kind, and `readTerms` then believes the text.
export const RATE = percentField({ name: "rate", label: "Rate", subject: "Interest rate" });
export const APY = percentField({ name: "apy", label: "APY" });
export const PERCENT = percentField({
  name: "percent",
  label: "Interest rate",
  hint: "Advertisements quote the APY",
  kinds: [RATE, APY],
  wording: ({ percentKind }) => (percentKind === "apy" ? { label: "APY" } : {}),
});

export const TERM = durationField({ name: "term", label: "Term", hint: "How long it stays in" });

export const TERM_WITH_PICKS: Field<Duration> = {
  ...TERM,
  picks: [3, 6, 12, 18, 24, 36, 60].map((count) => ({
    value: String(count),
    label: count % 12 ? `${count} mo` : `${count / 12} yr`,
  })),
};

export const COMPOUNDING_CHOICES = [
  { value: "daily", label: "Daily", aliases: "day 365" },
  ...FREQUENCIES,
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

export function dateField(field: Described): Field<IsoDate> {
  return { inputMode: "text", calendar: "today", read: readDate, show: numericDate, ...field };
}

export const OPENED = dateField({
  name: "opened",
  label: "Opening date",
  hint: "Like 3/14/2026. Counts real days",
});

export const MATURES = dateField({
  name: "matures",
  label: "Maturity date",
  hint: "Any two of the dates and the term will do",
  calendar: "picker",
});

export const ADDITION = moneyField(
  { name: "addition", label: "Monthly addition", hint: "For an add-on CD" },
  ZERO,
);

/** A form starts on what installment accounts do. A link with an addition that does not say has the one at maturity. */
export const LAST_ADDITION = choiceField<NonNullable<Terms["lastAddition"]>>(
  {
    name: "lastAddition",
    label: "Last addition",
    fallback: "maturity",
    implied: ({ addition, solve, deposit }) =>
      addition || (solve === "addition" && deposit) ? "maturity" : "before",
  },
  [
    { value: "before", label: "Before it matures" },
    { value: "maturity", label: "On the day it matures" },
  ],
);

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
    { value: "cut", label: "Cut down at each credit", aliases: "down truncate truncated" },
  ],
);

export const PAYOUT = choiceField<Payout | "">(
  { name: "payout", label: "Payout", hint: "Take the interest as income" },
  [
    {
      value: "",
      label: "Keep it in the CD",
      aliases: "kept keep none no maturity atmaturity onlyatmaturity reinvested reinvest",
    },
    ...FREQUENCIES,
  ],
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

export const DATES: Group = { label: "Dates", items: [OPENED, MATURES, POSTED] };
export const INCOME: Group = {
  label: "Payout or additions",
  items: [PAYOUT, ADDITION, LAST_ADDITION],
};

/** For a tool that takes one deposit. An addition shows only if a link brought one, to be refused. */
export const PAYOUT_ONLY: Group = {
  label: "Payout",
  items: [
    PAYOUT,
    { ...ADDITION, hint: "Not taken by this tool", when: ({ addition }) => Boolean(addition) },
  ],
};

export const RATE_CHANGES: Group = { label: "Rate changes", items: [STEPS] };
export const BANK_METHOD: Group = { label: "Bank’s method", items: [BASIS, ROUNDING] };
export const TAXES: Group = { label: "Tax and inflation", items: [FEDERAL, STATE, INFLATION] };
