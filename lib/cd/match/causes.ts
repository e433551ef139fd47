import type { Decimal } from "../decimal";
import type { Terms } from "../terms";
import { termsOf, type Candidate } from "./candidates";
import type { DepartureKind } from "./departures";

/** One difference between the plain formula and a method, and the dollars that it accounts for. */
export interface Cause {
  kind: Exclude<DepartureKind, "formula">;
  /** The terms once this difference, and those before it, are applied. */
  terms: Terms;
  amount: Decimal;
}

/** Applies a method's differences one at a time, so that their amounts add up to the whole gap. */
export function causesOf(
  candidate: Candidate,
  plain: Terms,
  interestOf: (terms: Terms) => Decimal,
): Cause[] {
  const { opened, realTerm, termChange } = candidate.timing;
  const { kind, percent, steps, compounding, term, basis, rounding, payout, periods, credited } =
    termsOf(candidate);
  const rounded = candidate.departures.includes("roundedRate");
  const shortcut = termChange !== undefined && termChange !== "moved";
  const changes: [Cause["kind"], Partial<Terms>, boolean][] = [
    ["percentKind", { kind }, candidate.departures.includes("percentKind")],
    ["compounding", { compounding }, compounding !== plain.compounding],
    ["roundedRate", { kind, percent, steps }, rounded],
    [termChange ?? "moved", { term }, shortcut],
    [
      "realDays",
      { opened, term: shortcut ? term : realTerm },
      opened !== plain.opened || realTerm !== plain.term,
    ],
    ["moved", { term }, termChange === "moved"],
    ["basis", { basis }, basis !== plain.basis],
    ["periods", { periods }, periods !== plain.periods],
    ["rounding", { rounding, credited }, rounding !== plain.rounding],
    ["payout", { payout }, payout !== plain.payout],
  ];
  let terms = plain;
  return changes
    .filter(([, , applies]) => applies)
    .map(([kind, change]) => {
      const before = interestOf(terms);
      terms = { ...terms, ...change };
      return { kind, terms, amount: interestOf(terms).minus(before) };
    });
}
