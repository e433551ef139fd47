import { ZERO, type Decimal } from "../../cd/decimal";
import type { Minimum, PenaltyBase } from "../../cd/leaving/leaving";
import { choiceField, durationField, type Field, type Texts } from "../../query/fields";
import { readShare } from "../../query/numbers";
import { attempt } from "../../query/text";
import * as scenario from "../scenario/fields";
import { POSTED } from "../scenario/posting";
import { formOf } from "../tool";
import { readMinimum, readPenalty } from "./penalty";
import type { Wording } from "./wording/sentence";

/** A link is about the CD's history if it tells some of that, and nothing of today. */
export function impliedStart(params: Texts): "balance" | "history" {
  const gives = (...names: string[]): boolean => names.some((name) => params[name]?.trim());
  return !gives("balance", "left") && gives("deposit", "term", "opened", "after")
    ? "history"
    : "balance";
}

export const KNOWS = choiceField(
  {
    name: "knows",
    label: "Start from",
    implied: impliedStart,
  },
  [
    { value: "balance", label: "Today’s balance" },
    { value: "history", label: "The deposit and time held", aliases: "thedepositanditsterm" },
  ],
);

function onlyFor<Value>(knows: string, field: Field<Value>, also?: Field["when"]): Field<Value> {
  return { ...field, when: (controls) => controls.knows === knows && (also?.(controls) ?? true) };
}

export const CURRENT = scenario.moneyField({
  name: "balance",
  label: "Balance",
  hint: "From your latest statement",
});
export const FIRST_DEPOSIT = {
  ...scenario.DEPOSIT,
  label: "First deposit",
  hint: "What you put in",
};
export const LEFT = durationField({
  name: "left",
  label: "Or the time left",
  subject: "Time left",
});
export const ON = scenario.dateField({
  name: "on",
  label: "Leaving on",
  subject: "The date of leaving",
});
export const AFTER = durationField(
  {
    name: "after",
    label: "Withdraw after",
    subject: "Time held",
    hint: "Or give a date",
  },
  0,
);

const PENALTY_UNITS = [
  { value: "d", label: "days" },
  { value: "m", label: "months" },
  { value: "y", label: "years" },
  { value: "%", label: "percent" },
];

export const PENALTY: Field<Wording> = {
  name: "penalty",
  label: "Penalty",
  hint: "A number, or your disclosure’s words",
  inputMode: "text",
  // Room for a whole clause, so that it is refused for what it says and not for its length.
  longest: 10_000,
  units: PENALTY_UNITS,
  picks: [
    { value: "90", label: "90 days" },
    { value: "180", label: "180 days" },
    { value: "all interest", label: "All interest" },
    { value: "none", label: "None" },
  ],
  read: readPenalty,
};

export const AT_LEAST: Field<Minimum> = {
  name: "atLeast",
  label: "But at least",
  subject: "The least penalty",
  hint: "The greater one is charged",
  units: [{ value: "$", label: "dollars" }, ...PENALTY_UNITS],
  read: readMinimum,
};

export const FEE = scenario.moneyField(
  { name: "fee", label: "Fee", hint: "On top of the penalty" },
  ZERO,
);
export const CAP = choiceField(
  { name: "cap", label: "Penalty limit", hint: "See your disclosure" },
  [
    { value: "", label: "Can take principal", aliases: "none no principal" },
    { value: "interest", label: "What it earned", aliases: "interestearnedonly earned" },
  ],
);
export const BASE = choiceField<PenaltyBase>(
  { name: "base", label: "Worked on", subject: "The penalty’s base", fallback: "deposit" },
  [
    { value: "deposit", label: "The deposit", aliases: "principal" },
    { value: "balance", label: "The balance" },
    { value: "interest", label: "The term’s interest", aliases: "dividends" },
  ],
);
export const CHARGED = scenario.moneyField(
  {
    name: "charged",
    label: "The bank took",
    subject: "The penalty charged",
    hint: "To find its rule",
  },
  ZERO,
);
const DOLLARS_OUT = scenario.moneyField({ name: "amount", label: "Amount to take out" });

export const AMOUNT: Field<Decimal | { share: Decimal }> = {
  ...DOLLARS_OUT,
  hint: "Dollars, or a share like 75%. The rest stays in",
  inputMode: "text",
  read(text) {
    const share = readShare(text);
    return share ? { share } : DOLLARS_OUT.read(text);
  },
  show: (amount) => ("share" in amount ? undefined : DOLLARS_OUT.show?.(amount)),
  wording: ({ amount = "" }) => (attempt(() => readShare(amount)) ? { prefix: "" } : {}),
};
export const NEW_APY = scenario.percentField(
  { name: "newApy", label: "New APY", hint: "Optional: should you switch?" },
  "apy",
);
export const NEW_TERM = durationField({
  name: "newTerm",
  label: "New term",
  hint: "Optional",
  when: ({ newApy, newTerm }) => Boolean(newApy || newTerm),
});

export const WITHDRAWAL_FORM = formOf(
  [
    KNOWS,
    onlyFor("balance", CURRENT),
    onlyFor("history", scenario.DEPOSIT),
    { ...scenario.PERCENT, hint: "Of the CD you have" },
    onlyFor("balance", { ...scenario.MATURES, hint: "Like 8/15/2028" }),
    onlyFor("balance", LEFT, ({ matures, left }) => !matures || Boolean(left)),
    onlyFor("balance", ON, ({ matures, on }) => Boolean(matures || on)),
    onlyFor("history", scenario.TERM),
    onlyFor("history", AFTER),
    PENALTY,
    NEW_APY,
    NEW_TERM,
  ],
  {
    label: "Penalty details",
    items: [AT_LEAST, FEE, CAP, BASE, CHARGED, onlyFor("balance", FIRST_DEPOSIT)],
  },
  { label: "Take out part", items: [AMOUNT] },
  {
    label: "Dates",
    items: [scenario.OPENED, scenario.MATURES, ON].map((field) => onlyFor("history", field)),
  },
  scenario.PAYOUT_ONLY,
  scenario.RATE_CHANGES,
  {
    label: "Bank’s method",
    items: [scenario.COMPOUNDING, POSTED, scenario.BASIS, scenario.ROUNDING],
  },
);
