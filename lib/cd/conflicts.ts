import { elapsedTicks } from "./dates";
import type { Terms } from "./terms";

/** Values that are each fine alone and make no sense together. */
export interface Conflict {
  field: "basis" | "rounding" | "steps" | "state";
  message: string;
  /** Giving an opening date would settle it. */
  needsDate?: boolean;
}

/** Takes partial terms, so that a form can report these along with its unreadable fields. */
export function findConflicts(terms: Partial<Terms>): Conflict[] {
  const { opened, basis = "365", steps = [], term, federal, state } = terms;
  const conflicts: Conflict[] = [];
  const needDate = (field: Conflict["field"], subject: string): void => {
    if (!opened) conflicts.push({ field, message: `${subject} an opening date`, needsDate: true });
  };
  const refuseSteps = (message: string): void => void conflicts.push({ field: "steps", message });

  if (basis !== "365") needDate("basis", "A day count other than 365 needs");
  if (terms.rounding === "credit") needDate("rounding", "Rounding at each credit needs");
  if (steps.length > 0 && terms.payout) needDate("steps", "Rate changes with a payout need");
  if (steps.length > 0 && terms.compounding === "none" && terms.kind === "apy") {
    refuseSteps("Rate changes with no compounding need an interest rate, not an APY");
  }
  const times = steps.map((step) => elapsedTicks(step.after, opened));
  times.forEach((time, index) => {
    if (time <= (times[index - 1] ?? 0)) {
      refuseSteps(`Rate change ${index + 1} must come later than the one before it`);
    } else if (term && time >= elapsedTicks(term, opened)) {
      refuseSteps(`Rate change ${index + 1} must come before the term ends`);
    }
  });
  if (federal && state?.plus(federal).gte(100)) {
    conflicts.push({
      field: "state",
      message: "Federal and state tax together must be below 100%",
    });
  }
  return conflicts;
}
