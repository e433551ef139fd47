import { exactApy, type Result } from "../../cd/calculate";
import { Decimal } from "../../cd/decimal";
import type { Terms } from "../../cd/terms";
import { writeMoney } from "../../query/numbers";
import { writeQuery } from "../../query/write-query";
import { writeTerms } from "./terms";

// Links from a scenario into the other tools. They are written here, and not by those tools, so
// that no tool's script loads on the results page.

const UNTAXED = { federal: undefined, state: undefined, inflation: undefined };

/** The time of leaving and the penalty are the saver's to fill in. */
export function withdrawalLink({ terms }: Result): string {
  return `/early-withdrawal?${writeQuery({ ...writeTerms(terms), ...UNTAXED })}`;
}

export function matchLink({ terms }: Result): string {
  return `/match?${writeQuery({ ...writeTerms(terms), ...UNTAXED })}`;
}

/** The second offer is the saver's to fill in. */
export function compareLink(result: Result): string {
  const { deposit, term, federal, state } = writeTerms(result.terms);
  const first = { quote1: exactApy(result).toFixed(), term1: term };
  return `/compare?${writeQuery({ deposit, federal, state, ...first })}`;
}

/** From the opening. The statement's own dates, and its credits, are the saver's to fill in. */
export function statementLink({ deposit, opened, kind, percent }: Terms, credit?: Decimal): string {
  return `/statement?${writeQuery({ balance: writeMoney(deposit), from: opened, [kind]: percent.toFixed(), interest1: credit?.toFixed(2) })}`;
}

/** A statement does not tell the compounding, so that is left unknown. */
export function wholeTermLink(terms: Terms, paid: Decimal): string {
  return `/match?${writeQuery({ ...writeTerms(terms), compounding: undefined, paid: writeMoney(paid) })}`;
}
