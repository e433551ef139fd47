import { readDate } from "../../query/dates";
import { readDescription } from "../../query/descriptions";
import { readDuration } from "../../query/durations";
import { readNumber } from "../../query/numbers";
import { attempt, tidy } from "../../query/text";

/** What a column of someone's sheet can be taken for. */
export const ROLES = {
  bank: "Bank",
  deposit: "Deposit",
  apy: "APY",
  rate: "Interest rate",
  opened: "Opening date",
  term: "Term",
  matures: "Maturity date",
  compounding: "Compounding",
  payout: "How often it pays",
  ownership: "Account type",
  owners: "Owners",
  grace: "Grace period",
  note: "Note",
  description: "Broker’s description",
} as const;

export type Role = keyof typeof ROLES;

/** The first pattern that fits a heading decides. Where two columns claim a role, the earlier pattern wins. */
const HEADINGS: [Role | undefined, RegExp][] = [
  [
    undefined,
    /gain|loss|chang|price|earn|accrued|ytd|penalt|\btax\b|left|remaining|until|days to|of account|number|\bno\b|#|cusip|symbol|income|total assets|rating|\bcall/,
  ],
  [
    undefined,
    /(value|amount|balance|interest|total|\$) (at|on) (maturity|end)|(maturity|final|end|ending|future) (value|amount|balance)/,
  ],
  ["grace", /grace/],
  ["compounding", /compound/],
  ["payout", /payout|\bpays?\b|frequency|payment|interest paid$/],
  ["apy", /\bapy\b|annual percentage yield/],
  ["rate", /coupon|\bapr\b|\brate\b|\bcpn\b/],
  ["apy", /yield|^(percent|pct|%|int|interest|int %|interest %)$/],
  ["matures", /matur|\bmat\b|\bdue\b|expir|\bend(s|ing)?\b|renew/],
  [
    "deposit",
    /\b(face|par)\b|quantity|\bqty\b|principal|^deposit(ed)?( \$| usd)?$|(initial|original|opening|starting|purchase|deposit) (deposit|amount|balance|investment)/,
  ],
  [
    "opened",
    /open|start|purchas|\bissued?\b|bought|acquired|begin|deposit date|date (of )?deposit|effective|settle|^(date|from)$/,
  ],
  ["term", /\bterm\b|length|duration|tenor|^(months|mos?|years|yrs?|days|weeks)$/],
  ["deposit", /amount|\bamt\b|deposit|invest/],
  ["deposit", /balance|^(value|\$|sum)$/],
  ["bank", /bank|institution|issuer|credit union|provider|where|held at|company|^fi$/],
  ["ownership", /ownership|(account|acct) (type|name)|registration|category|^(type|account)$/],
  ["owners", /owner|holder|whose/],
  ["description", /description|^security$/],
  ["note", /note|comment|memo|remark|purpose/],
  ["bank", /^(cd )?name$|^cd$/],
];

/** "MaturityDate" and "maturity_date" become "maturity date". */
function wordsOf(heading: string): string {
  return tidy(heading.slice(0, 80).replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/\.(?=[a-z]\b)/g, "")
    .replace(/[_.():*-]+/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

export function rolesOf(headings: readonly string[]): (Role | undefined)[] {
  const ranks = headings.map((heading) => {
    const words = wordsOf(heading);
    return /\d{2}/.test(words) ? -1 : HEADINGS.findIndex(([, pattern]) => pattern.test(words));
  });
  const roleAt = (column: number): Role | undefined => HEADINGS[ranks[column] ?? -1]?.[0];
  const isPercent = (role?: Role): boolean => role === "apy" || role === "rate";
  return ranks.map((rank, column) => {
    const role = roleAt(column);
    const rival = (other: number): boolean =>
      roleAt(other) === role || (isPercent(role) && isPercent(roleAt(other)));
    const beaten = ranks.some(
      (other, index) => rival(index) && (other < rank || (other === rank && index < column)),
    );
    return beaten ? undefined : role;
  });
}

/** How many of a row's cells read as headings. None, if it holds a figure. */
export function headingsIn(row: readonly string[]): number {
  if (row.some((cell) => /^[\s$"(+-]*\d[\d\s.,/%$)-]*$/.test(cell))) return 0;
  return rolesOf(row).filter(Boolean).length;
}

/** For rows with no headings, from what one of them looks like. */
export function rolesByLook(row: readonly string[]): (Role | undefined)[] {
  const dates = row.map((cell) => attempt(() => readDate(cell)));
  const latest = dates.filter(Boolean).sort().at(-1);
  const guesses = row.map((cell, column): Role | undefined => {
    if (dates[column]) return dates[column] === latest ? "matures" : "opened";
    if (readDescription(cell)) return "description";
    const figure = readNumber(tidy(cell).replace(/[$% ]/g, ""));
    if (figure)
      return figure.gte(100)
        ? "deposit"
        : cell.includes("%") || !figure.isInteger()
          ? "apy"
          : undefined;
    return attempt(() => readDuration(cell)) ? "term" : cell.trim() ? "bank" : undefined;
  });
  return guesses.map((role, column) => (guesses.indexOf(role) === column ? role : undefined));
}
