import { countField, durationField } from "../../query/fields";
import { MATURES, moneyField, percentField, TERM_WITH_PICKS } from "../scenario/fields";

export const BALANCE = moneyField({
  name: "balance",
  label: "Balance at maturity",
  hint: "From the bank’s letter",
});
export const RENEWAL_APY = percentField(
  { name: "renewalApy", label: "It will renew at", subject: "The renewal APY", hint: "Its APY" },
  "apy",
);
export const TERM = {
  ...TERM_WITH_PICKS,
  label: "For a term of",
  subject: "Term",
  hint: undefined,
};
export const NEW_APY = percentField(
  {
    name: "newApy",
    label: "Another bank pays",
    subject: "The other bank’s APY",
    hint: "Its APY, for the same term",
  },
  "apy",
);
export const IDLE = durationField(
  {
    name: "idle",
    label: "Moving takes",
    subject: "The time to move",
    hint: "Optional. It earns nothing meanwhile",
    units: [
      { value: "d", label: "days" },
      { value: "w", label: "weeks" },
      { value: "", label: "months" },
    ],
  },
  0,
);
export const ENDS = { ...MATURES, hint: "For your deadline" };
export const GRACE = countField(
  { name: "grace", label: "Grace period", suffix: "days", hint: "See your disclosure" },
  0,
  90,
);
