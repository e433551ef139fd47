import { readDescription } from "../../query/descriptions";

const CD = /(?<![a-z])(cds?|c\/d|ctf dep|fdic)\b|certificates? of deposit/i;
const BANK =
  /\b(bank|bk|banc\w*|savings|svgs|credit union|f?cu|fsb|trust co)\b|natl? ?assn|national association/i;
const GOVERNMENT =
  /\btreas|\bu\.? ?s\.? ?t\b|\bt-?(bill|note|bond)|federal (home|farm|natl|national)|\bf(hlb|fcb|nma|hlmc)\b|\bmuni/i;
const BOND = /\b(notes?|nts?|bonds?|bds?|mtn|debs?|sr|sub|pfd|preferred|fund|etf|rev)\b/i;

/** Treasury CUSIPs all start this way. */
const TREASURY_CUSIP = /^912[\da-z]{6}$/i;

/** What a broker's row holds. A CD's description need not say "CD", and a bond's looks much like it. */
export function securityIn(
  description: string,
  cells: readonly string[],
): "cd" | "doubtful" | "other" {
  if (GOVERNMENT.test(description) || cells.some((cell) => TREASURY_CUSIP.test(cell)))
    return "other";
  if (/money market|sweep|\bcash\b/i.test(description)) return "other";
  const hasTerms = readDescription(description) !== undefined;
  const labelled =
    CD.test(description) || cells.some((cell) => /^(cds?|certificates? of deposit)$/i.test(cell));
  if (labelled) return hasTerms || !BOND.test(description) ? "cd" : "other";
  if (!hasTerms) return "other";
  return BANK.test(description) && !BOND.test(description) ? "cd" : "doubtful";
}
