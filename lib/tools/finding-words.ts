import type { Confidence } from "../cd/confidence";
import type { Decimal } from "../cd/decimal";
import type { Finding } from "../cd/finding";
import { money, percent } from "../format";
import type { Terms } from "../cd/terms";
import type { Headline } from "./tool";

// What both checks of a bank's interest say, in the same words.

export const QUESTION = "Is your interest right?";

interface Reservations {
  /** Something that goes against what the saver entered, and that a yes depends on. */
  condition?: string;
  /** An unusual method comes to the bank's figure. */
  mayBeExplained?: boolean;
}

export function findingHeadline(
  { answer, gap, isLoose }: Finding,
  { condition, mayBeExplained }: Reservations,
): Headline {
  const label = QUESTION;
  if (answer === "exact" && condition)
    return { label, figure: `Yes, if ${condition}`, tone: "doubtful" };
  if (answer === "exact") return { label, figure: "Yes, to the cent", tone: "good" };
  if (isLoose) return { label, figure: "Probably: it is in the usual range", tone: "doubtful" };
  if (answer === "near")
    return { label, figure: `Near enough, within ${money(gap)}`, tone: "good" };
  return {
    label,
    figure: `${money(gap)} ${answer} than expected`,
    tone: answer === "less" && !mayBeExplained ? "bad" : "doubtful",
  };
}

/** "5.1% is the APY". */
export function kindClause(terms: Pick<Terms, "kind" | "percent">): string {
  return `${percent(terms.percent)} is the ${terms.kind === "apy" ? "APY" : "interest rate"}`;
}

export function usualSentence(
  paid: Decimal,
  { lowest, highest }: NonNullable<Finding["usual"]>,
): string {
  const range = lowest.eq(highest) ? money(lowest) : `${money(lowest)} to ${money(highest)}`;
  return `The bank paid ${money(paid)}, and the usual methods give ${range}.`;
}

/** A gap of cents is not worth a call. */
export function isWorthAsking({ answer, gap }: Finding): boolean {
  return (answer === "less" || answer === "more") && gap.gte(1);
}

const GRADE_LINES: Record<Confidence, string> = {
  explained: "The bank’s method is explained: we very likely found it.",
  possible: "Possibly explained: these figures do not show which method the bank used.",
  unexplained: "The bank’s figures are not explained to the cent by any method that we tried.",
};

export function gradeLine(grade: Confidence, { answer, isLoose }: Finding): string {
  return grade === "unexplained" && answer === "near" && !isLoose
    ? "The last cents are not explained by any method that we tried. A gap this small can come of rounding."
    : GRADE_LINES[grade];
}

export const LEAP_YEAR_NOTICE =
  "A bank may pay 1/366 of the rate only on an account that earns interest for February 29 (12 CFR 1030.7, comment 7(a)(1)-4).";
