import { valuesIn, wordsOf } from "./columns";
import type { Guesses } from "./guesses";
import { beyondProduct } from "./products";
import { isHeeded } from "./remarks";
import { isDate, ROLES, type Role, type RoleRules } from "./roles";
import { columnName, type Table } from "./tables";

// No list of headings is ever whole. So a column with no role is asked about, unless it is known to change nothing.

/** Headings of what is worked out from a CD's terms, what identifies it, or what no figure here depends on. */
const HARMLESS = [
  /gain|loss|chang|earn|accrued|ytd|\byt[mw]\b|cost|total|available|left|remaining|until|days to/,
  /^((est|estimated|annual|expected) )?(interest|dividends?)( amount| paid| to date| \$)?$/,
  /\b(at|on) (maturity|end)$|^(maturity|final|end|ending|future) (value|amount|balance)/,
  /number|\b(no|num|id)$|#|^(acct|account|cd|item|row)$|cusip|symbol|rung|nickname|purpose|note|comment/,
  /phone|address|contact|website|\burl\b|email|branch|city|state$/,
  /penalt|\bewp\b|callable|call (date|protect)|auto ?(renew|roll)|^renews?\??$/,
];

/** What a stray column may be taken for. */
const OFFERED: readonly Role[] = [
  "bank",
  "owners",
  "ownership",
  "status",
  "deposit",
  "balance",
  "atMaturity",
  "apy",
  "rate",
  "opened",
  "renewed",
  "asOf",
  "matures",
];

const [NOTHING, SOMETHING_ELSE] = ["nothing", "else"];

function valuesOf({ rows }: Table, column: number): string[] {
  return valuesIn(
    rows.map(({ cells }) => cells),
    column,
  );
}

function isProduct(cell: string): boolean {
  return /\p{L}/u.test(cell) && !/^no$/i.test(cell) && beyondProduct(cell) === "";
}

/** Columns that hold something from which nothing is taken. */
export function unusedColumns(table: Table): number[] {
  return [...table.roles.keys()].filter(
    (column) =>
      !table.roles[column] &&
      valuesOf(table, column).some((cell) => !isHeeded(cell, table.headings[column] ?? "")),
  );
}

function couldBe(role: Role, [first = ""]: readonly string[]): boolean {
  const { fits = (cell) => /\p{L}/u.test(cell) && !isDate(cell) }: RoleRules = ROLES[role];
  return fits(first);
}

/** The answer by which a column is left out. */
export function leavingOut(column: number): Table["answers"] {
  return { [`stray ${column}`]: NOTHING };
}

/** `unread` has the columns that matter in a way that only the form can take, and `ignored` those that the saver says do not. */
export function placeStrays(
  table: Table,
  guesses: Guesses,
): { roles: Table["roles"]; unread: number[]; ignored: number[] } {
  const [roles, unread, ignored] = [[...table.roles], [] as number[], [] as number[]];
  const rivals = Object.values(table.rivals).flat();
  for (const column of table.headings.length > 0 ? unusedColumns(table) : []) {
    const [heading, values] = [wordsOf(table.headings[column] ?? ""), valuesOf(table, column)];
    const isKnown =
      HARMLESS.some((pattern) => pattern.test(heading)) ||
      values.every((cell) => isProduct(cell) || isHeeded(cell, heading));
    if (isKnown || rivals.includes(column)) continue;
    // A later amount may take the place of the first deposit.
    const offered = OFFERED.filter(
      (role) => (role === "deposit" || !table.roles.includes(role)) && couldBe(role, values),
    );
    const answer = guesses.ask({
      id: `stray ${column}`,
      row: table.rows[0]?.number ?? 0,
      field: offered[0] ?? "note",
      message: `What is ${columnName(table, column)}, as in “${values[0]?.slice(0, 40)}”?`,
      choices: [
        { value: NOTHING, label: "Nothing that changes a CD" },
        ...offered.map((role) => ({ value: role, label: ROLES[role].label })),
        { value: SOMETHING_ELSE, label: "Something else, which I will enter myself" },
      ],
    });
    const role = offered.find((each) => each === answer);
    if (answer === SOMETHING_ELSE) unread.push(column);
    if (answer === NOTHING && guesses.isAnswered(`stray ${column}`)) ignored.push(column);
    const taken = role ? roles.indexOf(role) : -1;
    if (taken >= 0) roles[taken] = undefined;
    // Of two columns that the saver gives one role, neither may be dropped.
    if (taken >= 0 && !table.roles[taken]) unread.push(taken);
    roles[column] = role;
  }
  return { roles, unread, ignored };
}
