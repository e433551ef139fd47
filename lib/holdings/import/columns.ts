import { dateIn } from "../../query/dates";
import { readDescription } from "../../query/descriptions";
import { tidy } from "../../query/text";
import {
  isAmount,
  isDate,
  isPercent,
  isTerm,
  NOT_A_TERM,
  ROLES,
  type Role,
  type RoleRules,
} from "./roles";

// Which column is which: by its heading, exact before loose, and only if its values agree.

export interface Columns {
  roles: (Role | undefined)[];
  /** For a role that was a guess: every column that could have it, the one that was taken first. */
  rivals: Partial<Record<Role, number[]>>;
}

/** "($K)" and "in thousands". */
export const IN_THOUSANDS =
  /(?<!401 ?)\((\$ ?)?(k|'?000'?s?)\)|\$ ?(k|'?000'?s?)\b|\(?(in )?thousands\)?/i;

/** What people put in a cell that they have nothing for. */
export const NOTHING = /^(-*|–|—|n\/?a|#n\/a|null|nan|\?+|tbd)$/i;

/** "Balance as of 9/30/2026", with the date captured. */
export const DATED_BALANCE =
  /(?<=\b(?:balances?|values?|(?<!rates? )as of|updated))[ :(]*(?:as of|on|at)? ?(\d\d?[/.-]\d\d?[/.-]\d{2,4}|\d{4}-\d\d-\d\d|[a-z]{3,9}\.? \d\d?,? \d{4})\)?/i;

/** "MaturityDate" and "maturity_date" become "maturity date". */
export function wordsOf(heading: string): string {
  return tidy(
    heading
      .slice(0, 80)
      .replace(IN_THOUSANDS, "")
      .replace(DATED_BALANCE, "")
      .replace(/([a-z])([A-Z])/g, "$1 $2"),
  )
    .replace(/\.(?=[a-z]\b)/g, "")
    .replace(/[_.():*-]+/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

const RULES = Object.entries(ROLES) as [Role, RoleRules][];

interface Claim {
  role: Role;
  column: number;
  isExact: boolean;
}

function claimsOf(heading: string, column: number): Claim[] {
  const words = wordsOf(heading);
  const exact = RULES.filter(([, rules]) => rules.exact.test(words));
  const loose = NOT_A_TERM.test(words) ? [] : RULES.filter(([, rules]) => rules.loose?.test(words));
  return (exact.length > 0 ? exact : loose).map(([role]) => ({
    role,
    column,
    isExact: exact.length > 0,
  }));
}

/** The roles that a row's cells would have as headings. None, if it holds a figure, though dates may head the balances of those days. */
export function headingsIn(row: readonly string[]): Role[] {
  const figures = row.filter((cell) => /^[\s$"(+-]*\d[\d\s.,/%$)-]*$/.test(cell));
  if (!figures.every(isDate)) return [];
  const roles = [...new Set(row.flatMap((cell, column) => claimsOf(cell, column)[0]?.role ?? []))];
  // Two labels with a date each are a CD's details.
  return figures.length > 0 && roles.length < 3 ? [] : roles;
}

export function valuesIn(rows: readonly string[][], column: number): string[] {
  return rows.map((cells) => cells[column] ?? "").filter((cell) => !NOTHING.test(cell));
}

function mostly(values: readonly string[], fits: (cell: string) => boolean): boolean {
  return 2 * values.filter(fits).length >= values.length;
}

/** Under an exact heading a bad value is the row's own fault, and is named there. */
function agrees({ role, column, isExact }: Claim, rows: readonly string[][]): boolean {
  const { fits }: RoleRules = ROLES[role];
  const values = valuesIn(rows, column);
  return isExact || !fits || (values.length > 0 && mostly(values, fits));
}

/** The roles in which a wrong column would move a figure or a date. */
const WEIGHTY: readonly Role[] = ["deposit", "apy", "rate", "opened", "matures"];

export function columnsUnder(headings: readonly string[], rows: readonly string[][]): Columns {
  const found = headings.flatMap(
    (heading, column) => claimsOf(heading, column).find((claim) => agrees(claim, rows)) ?? [],
  );
  // Beside the current balance, an "Available balance" is not what was put in.
  const hasBalance = found.some(({ role }) => role === "balance");
  const claims = found.filter(
    ({ role, column, isExact }) =>
      isExact || role !== "deposit" || !hasBalance || !/balance/i.test(headings[column] ?? ""),
  );
  const columns: Columns = { roles: headings.map(() => undefined), rivals: {} };
  for (const [role] of RULES) {
    const all = claims.filter((claim) => claim.role === role);
    const exact = all.filter(({ isExact }) => isExact);
    const best = (exact.length > 0 ? exact : all).map(({ column }) => column);
    if (best[0] !== undefined) columns.roles[best[0]] = role;
    if (best.length > 1 && WEIGHTY.includes(role)) columns.rivals[role] = best;
  }
  // "Renewal date" is the maturity, unless another column is.
  const renewal = claims.find(
    ({ role, column }) =>
      role === "matures" &&
      !columns.roles[column] &&
      ROLES.renewed.loose.test(wordsOf(headings[column] ?? "")),
  );
  if (renewal && !columns.roles.includes("renewed")) columns.roles[renewal.column] = "renewed";
  // "Name" is the bank's, unless another column is.
  const name = headings.findIndex(
    (heading, column) => !columns.roles[column] && wordsOf(heading) === "name",
  );
  const namesCds = valuesIn(rows, name).some((cell) => /\d/.test(cell));
  if (name >= 0 && !namesCds && !columns.roles.includes("owners")) columns.roles[name] = "owners";
  return columns;
}

/** For rows with no headings, from what each column looks like. The latest date is the maturity. */
export function columnsByLook(rows: readonly string[][]): Columns {
  const roles: Columns["roles"] = Array.from({
    length: Math.max(...rows.map(({ length }) => length)),
  });
  const rivals: Columns["rivals"] = {};
  const free = (fits: (cell: string) => boolean): number[] =>
    [...roles.keys()].filter(
      (column) =>
        !roles[column] && valuesIn(rows, column).length > 0 && mostly(valuesIn(rows, column), fits),
    );
  const take = (role: Role, columns: number[]): void => {
    if (columns[0] !== undefined) roles[columns[0]] = role;
    if (columns.length > 1 && (role === "deposit" || role === "apy")) rivals[role] = columns;
  };
  const firstDate = (column: number): string => dateIn(valuesIn(rows, column)[0]) ?? "";
  const marked = (sign: RegExp, fits: (cell: string) => boolean): number[] => {
    const signed = free((cell) => sign.test(cell) && fits(cell));
    return signed.length > 0 ? signed : free(fits);
  };

  take(
    "description",
    free((cell) => readDescription(cell) !== undefined),
  );
  take(
    "matures",
    free(isDate).sort((a, b) => firstDate(b).localeCompare(firstDate(a))),
  );
  take("opened", free(isDate));
  take("apy", marked(/[%.]/, isPercent));
  take(
    "deposit",
    marked(/[$,.]/, (cell) => isAmount(cell) && !isPercent(cell)),
  );
  take(
    "term",
    free((cell) => /[a-z]/i.test(cell) && isTerm(cell)),
  );
  take(
    "bank",
    free((cell) => /\p{L}/u.test(cell)),
  );
  return { roles, rivals };
}
