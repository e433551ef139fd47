import { toIsoDate } from "../../cd/dates";
import { Decimal, toPercent } from "../../cd/decimal";
import type { Ownership } from "../../cd/portfolio/position";
import type { Writable } from "../../query/controls";
import type { Texts } from "../../query/fields";
import { readNumber } from "../../query/numbers";
import { attempt, tidy } from "../../query/text";
import { OWN_COLUMNS, unmarked } from "../csv";
import type { Role } from "./roles";
import { cellsFor, IRA_WORDS, NUMERIC_DATE, type Table, type TableRow } from "./tables";

/** A spreadsheet counts days from December 30, 1899. These are 1982 to 2100. */
const SERIAL = /^[3-7]\d{4}(\.\d+)?$/;
const SERIAL_OF_1970 = 25_569;

function dateText(cell: string, dayFirst: boolean): string {
  const text = tidy(cell);
  if (SERIAL.test(text)) return toIsoDate(Math.floor(Number(text)) - SERIAL_OF_1970);
  // The date stands as written, whatever its time and zone.
  const [, stamped] = /^(\d{4}-\d\d-\d\d)[t ]\d/.exec(text) ?? [];
  const [, first, , second, year] = NUMERIC_DATE.exec(text) ?? [];
  return (
    stamped ??
    (year ? (dayFirst ? `${second}/${first}/${year}` : `${first}/${second}/${year}`) : cell)
  );
}

function plainNumber(cell: string): string {
  return /^\d(\.\d+)?e[+-]?\d\d?$/i.test(cell) ? new Decimal(cell).toFixed() : cell;
}

function ownershipIn(cell: string): Ownership | undefined {
  if (IRA_WORDS.test(cell)) return "retirement";
  if (/trust|\b(pod|itf|tod)\b|payable on death/i.test(cell)) return "trust";
  return /joint|jtwros|\bjt\b/i.test(cell) ? "joint" : undefined;
}

/** What people put in a cell that they have nothing for. */
const NOTHING = /^(-+|–|—|n\/?a|#n\/a|null|nan|\?+|tbd)$/i;

/** Turns a table's rows into texts that the site's own parser reads. */
export function rowReader(table: Table): (row: TableRow) => Texts {
  const { roles, headings, dayFirst, fractions } = table;
  const decimalCommas = cellsFor(table, "deposit", "apy", "rate").some((cell) =>
    /,\d\d?(?!\d)/.test(cell),
  );
  const [termUnit = ""] = /year|yr|week|day/i.exec(headings[roles.indexOf("term")] ?? "") ?? [];
  // Among dates with slashes, one with dots was typed the European way.
  const slashed = cellsFor(table, "opened", "matures").some((cell) => cell.includes("/"));
  const date = (cell: string): string =>
    dateText(cell, dayFirst || (slashed && /^\d\d?\.(0?\d|1[0-2])\./.test(cell)));
  const readers: Partial<Record<Role, (cell: string) => string | undefined>> = {
    deposit: (cell) =>
      decimalCommas
        ? cell.replace(/\.(?=\d{3}(?!\d))/g, "")
        : plainNumber(cell).replace(/^(\d{4,})\.000$/, "$1"),
    opened: date,
    matures: date,
    term: (cell) => (/\p{L}/u.test(cell) ? cell.replace(/\s*\bcd$/i, "") : `${cell} ${termUnit}`),
    ownership: ownershipIn,
  };
  const percentText = (cell: string): string => {
    const value =
      fractions && !cell.includes("%")
        ? attempt(() => readNumber(plainNumber(cell).replace(",", ".")))
        : undefined;
    return value ? toPercent(value).toFixed() : plainNumber(cell);
  };

  return ({ cells, inIra }) => {
    const texts: Writable = inIra ? { ownership: "retirement" } : {};
    roles.forEach((role, column) => {
      // A spreadsheet marks a cell as text with ="…".
      const cell = (cells[column] ?? "").replace(/^="(.*)"$/, "$1");
      if (!role || !cell || NOTHING.test(cell)) return;
      if (role === "apy" || role === "rate")
        Object.assign(texts, { percent: percentText(cell), kind: role });
      else texts[role] = (readers[role] ?? String)(cell) ?? texts[role];
    });
    // Banks move a maturity off a weekend, so where both dates are given they rule.
    return texts.opened && texts.matures ? { ...texts, term: undefined } : texts;
  };
}

/** A row of this site's own CSV, which a spreadsheet may have saved again in its own style of date. */
export function ownRow({ headings }: Table, { cells }: TableRow): Texts {
  const entries = Object.entries(OWN_COLUMNS).map(([name, heading]) => [
    name,
    unmarked(cells[headings.indexOf(heading)] ?? "") || undefined,
  ]);
  const texts: Texts = Object.fromEntries(entries);
  return { ...texts, kind: texts.kind?.toLowerCase() === "rate" ? "rate" : "apy" };
}
