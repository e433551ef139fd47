import { readDescription } from "../../query/descriptions";

const CD =
  /(?<![a-z])(cds?|c\/d|ctf dep|sh ctf|fdic)\b|certificates? of deposit|share certificate/i;
const BANK =
  /\b(bank|bk|banc\w*|savings|svgs|credit union|f?cu|fsb|trust co)\b|natl? ?assn|national association/i;
/** A US bank's own charter. Bonds come mostly from its holding company, or from abroad. */
const CHARTER = /natl? ?assn|national association|\b(n ?a|fsb|ssb|credit union|f?cu)(?![a-z])/i;
const GOVERNMENT =
  /\btreas(ury|uries)?\b|\bu\.? ?s\.? ?t\b|\bt-?(bill|note|bond)|federal (home|farm|natl|national)|\bf(hlb|fcb|nma|hlmc)\b|\bmuni/i;
const BOND = /\b(notes?|nts?|bonds?|bds?|mtn|debs?|sr|sub|pfd|preferred|fund|etf|rev)\b/i;

/** Treasury CUSIPs all start this way. */
const TREASURY_CUSIP = /^912[\da-z]{6}$/i;

export function looksLikeTreasury(name: string): boolean {
  return /\btreas(ury|uries)?\b|\bt-?(bill|note|bond)/i.test(name);
}

/** What a broker's row holds. A CD's description need not say "CD", and a bond's looks much like it. `hasColumns` says that it has a coupon and a date of their own. */
export function securityIn(
  description: string,
  cells: readonly string[],
  hasColumns: boolean,
): "cd" | "likely" | "doubtful" | "other" {
  if (cells.some((cell) => TREASURY_CUSIP.test(cell))) return "other";
  const hasTerms = hasColumns || readDescription(description) !== undefined;
  if (GOVERNMENT.test(description)) return hasTerms && CD.test(description) ? "doubtful" : "other";
  if (!hasTerms && /money market|sweep|\bcash\b/i.test(description)) return "other";
  const labelled =
    CD.test(description) || cells.some((cell) => /^(cds?|certificates? of deposit)$/i.test(cell));
  if (labelled) return hasTerms || !BOND.test(description) ? "cd" : "other";
  if (!hasTerms) return "other";
  if (!BANK.test(description) || BOND.test(description)) return "doubtful";
  // A bare name, beside columns of its own, is in a saver's list of CDs.
  return CHARTER.test(description) || !/\d/.test(description) ? "cd" : "likely";
}
