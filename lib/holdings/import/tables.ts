import { OWN_COLUMNS } from "../csv";
import { columnsByLook, columnsUnder, headingsIn, type Columns } from "./columns";
import { FileRefusal } from "./limits";
import { isAmount, isDate, type Role } from "./roles";
import type { NamedSheet, RowMarks, Sheet } from "./sheet";

export interface TableRow extends RowMarks {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** The nearest line above it that stands alone, which may name an account. */
  title?: string;
  /** The name of its sheet, in a workbook. */
  sheet?: string;
}

/** Rows under one set of headings. The saver can change the roles, and answers what was guessed. */
export interface Table extends Columns {
  /** Empty where the rows have none. */
  headings: string[];
  rows: TableRow[];
  /** Every line of the file that stands alone or above the headings, which may give a date or a unit for all. */
  captions: string[];
  /** Those of them that are neither a title over a CD nor a total. */
  asides: string[];
  /** Only where it alone hints at an ownership. */
  fileName?: string;
  /** It is this site's own CSV, whose columns are fixed. */
  own: boolean;
  /** By the id of each question. */
  answers: Readonly<Record<string, string>>;
  /** The columns to which the saver gave a role, or none, in turn. */
  placed?: readonly { column: number; role?: Role }[];
}

const FIGURES: readonly Role[] = [
  "deposit",
  "each",
  "balance",
  "apy",
  "rate",
  "matures",
  "opened",
  "term",
  "description",
];

function namesSecurities(cells: readonly string[]): boolean {
  return cells.some((cell) => /symbol|cusip/i.test(cell));
}

function figuresIn(cells: readonly string[]): number {
  return headingsIn(cells).filter((role) => FIGURES.includes(role)).length;
}

function isHeader(cells: readonly string[]): boolean {
  return figuresIn(cells) >= 2 || (namesSecurities(cells) && headingsIn(cells).includes("deposit"));
}

/** Under a heading may stand more of it, a unit, or the year or day of its figures. */
function continues(upper: readonly string[], lower: readonly string[]): boolean {
  const isPartOfHeading = (cell: string, column: number): boolean =>
    !/\d/.test(cell) ||
    (/^20\d\d$/.test(cell) && !lower[0]) ||
    (isDate(cell) && /balance|value/i.test(upper[column] ?? ""));
  const isWords = upper.filter(Boolean).length > 1 && !/\d/.test(upper.join());
  return isWords && lower.filter(Boolean).length > 1 && lower.every(isPartOfHeading);
}

/** Fewer words under the headings are more likely the title of a section. */
const WORDS_OF_A_SECOND_ROW = 3;

/** "Maturity" over "Date" is one heading. Two rows are joined where that heads more figures than either does, or as many and the second hangs under the first. */
function withHeadingsJoined(sheet: Sheet): Sheet {
  const joined = [...sheet];
  for (const [index, lower] of sheet.entries()) {
    const upper = joined[index - 1];
    if (!upper || !continues(upper, lower)) continue;
    const both = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) =>
      [upper[column], lower[column]].filter(Boolean).join(" "),
    );
    const gain = figuresIn(both) - Math.max(figuresIn(upper), figuresIn(lower));
    const hangs = !lower[0] && lower.filter(Boolean).length >= WORDS_OF_A_SECOND_ROW;
    if (isHeader(both) && (gain > 0 || (gain === 0 && hangs)))
      joined.splice(index - 1, 2, [], both);
  }
  return joined;
}

/** Whether a row could be a CD: it has a date or a percent, and another figure besides. */
export function mayBeCd(cells: readonly string[]): boolean {
  const figures = cells.filter((cell) => /\d/.test(cell));
  return figures.length >= 2 && figures.some((cell) => cell.includes("%") || isDate(cell));
}

/** Tables that stand side by side become sheets of their own. They part at an empty column, or where the first heading comes again. */
function apart(sheet: Sheet): Sheet[] {
  for (const cells of sheet.filter(isHeader)) {
    const first = cells.find(Boolean);
    const at = cells.findIndex(
      (cell, column) =>
        (cell === "" || cell === first) &&
        isHeader(cells.slice(0, column)) &&
        isHeader(cells.slice(column)),
    );
    if (at > 0)
      return [sheet.map((row) => row.slice(0, at)), ...apart(sheet.map((row) => row.slice(at)))];
  }
  return [sheet];
}

/** It follows the word, or a mask as in "Roth IRA ...123", and is no part of a date or a time. */
export const ACCOUNT_NUMBER =
  /(?:\baccount\b(?:(?!as of)\D)+|(?:\.{3}|…|xxx|\*{3})-?)(\d+)(?![\d:/])/i;

export const SUM = /^(grand |sub-?)?totals?\b|\btotals?:?$|^(sum|average|avg|weighted)\b/i;

type Section = Pick<Table, "headings" | "rows">;

/** A cell that stands alone is a title, unless it has a percent, or is a sum of money in a column. */
function isFigure(cells: readonly string[]): boolean {
  const cell = cells.join("");
  return cell.includes("%") || (isAmount(cell) && (cells[0] === "" || /[$,.]/.test(cell)));
}

const DITTO = /^(-?["”“〃'^]+-?|ditto|same( as above)?)$/i;

function withoutDittos(cells: readonly string[], above?: TableRow): string[] {
  return cells.map((cell, column) => (DITTO.test(cell) ? (above?.cells[column] ?? "") : cell));
}

/** Rows that may be CDs, and that no headings are over, make a section with none. */
function sectionsIn(sheet: Sheet, { name, marks }: Omit<NamedSheet, "rows"> = {}): Section[] {
  const loose: Section = { headings: [], rows: [] };
  const sections = [loose];
  let [section, title, isUnused] = [loose, undefined as string | undefined, false];
  for (const [index, cells] of sheet.entries()) {
    const filled = cells.filter(Boolean);
    const isOwn = section.headings.includes(OWN_COLUMNS.id);
    if (!isOwn && isHeader(cells)) {
      if (!isUnused) title = undefined;
      sections.push((section = { headings: cells, rows: [] }));
    } else if (
      section === loose &&
      /^account$/i.test(sheet[index - 1]?.[0] ?? "") &&
      !mayBeCd(cells)
    ) {
      // A summary above the positions names their account.
      [title, isUnused] = [`For account ${cells[0]}`, true];
    } else if (filled.length === 1 && !isOwn && !isFigure(cells)) {
      // Of several lines together, the one that numbers an account says most.
      if (!isUnused || !ACCOUNT_NUMBER.test(title ?? "") || ACCOUNT_NUMBER.test(filled.join()))
        title = filled[0];
      isUnused = true;
    } else if (
      section === loose
        ? mayBeCd(cells) || (loose.rows.length > 0 && filled.length > 1)
        : filled.length > 0
    ) {
      const written = isOwn ? cells : withoutDittos(cells, section.rows.at(-1));
      const number = index + 1;
      section.rows.push({ number, cells: written, title, sheet: name, ...marks?.get(number) });
      isUnused = false;
    }
  }
  return sections.filter(({ rows, headings }) => rows.length > 0 || headings.length > 0);
}

function tableOf({ headings, rows }: Section, lines: Pick<Table, "captions" | "asides">): Table {
  const cells = rows.map((row) => row.cells).filter((row) => row.filter(Boolean).length > 1);
  const columns = headings.length > 0 ? columnsUnder(headings, cells) : columnsByLook(cells);
  const { roles } = columns;
  // One broker puts a CD's description where a stock has its symbol.
  const symbol = headings.findIndex((heading) => /symbol/i.test(heading));
  if (symbol >= 0 && !roles.includes("description") && !roles.includes("matures"))
    roles[symbol] = "description";
  return {
    ...columns,
    ...lines,
    headings,
    rows,
    own: headings.includes(OWN_COLUMNS.id),
    answers: {},
  };
}

export function isBrokers({ roles, headings }: Table): boolean {
  const lacksTerms = !roles.includes("matures") && !roles.includes("term");
  return roles.includes("description") && (lacksTerms || namesSecurities(headings));
}

/** Labels that run down the side, where headings would run across. */
function refuseSideways(sheet: Sheet): void {
  const labels = sheet
    .map((cells) => (cells.find(Boolean) ?? "").replace(/:.*| [$\d].*/, ""))
    .filter((cell) => !/\d/.test(cell));
  if (!isHeader(labels)) return;
  const hasColumns = sheet.filter((cells) => cells.filter(Boolean).length > 2).length > 2;
  throw new FileRefusal(
    hasColumns
      ? "This sheet has a CD in each column, and we read one in each row. In your spreadsheet, copy it and paste it transposed."
      : "This looks like the text of a bank’s page, with a label beside or above each value. We read only tables. Use “Add a CD” for these.",
  );
}

/** A spreadsheet marks a cell as text with ="…". */
function plainCell(cell: string): string {
  return cell.trim().replace(/^="(.*)"$/, "$1");
}

const LONGEST_CAPTION = 200;

/** A label and its value, as "Updated" and a date, make one line. */
function captionsIn(sheet: Sheet): string[] {
  const top = sheet.findIndex(isHeader);
  return sheet.flatMap((cells, index) => {
    const filled = cells.filter(Boolean);
    const standsAlone =
      filled.length === 1 || ((filled.length === 2 || index < top) && !mayBeCd(cells));
    return standsAlone && filled.length > 0 ? filled.join(" ").slice(0, LONGEST_CAPTION) : [];
  });
}

/** A CD has an amount, a percent and a date or a term. */
const FIGURES_OF_A_CD = 3;

function asidesAmong(captions: readonly string[], sections: readonly Section[]): string[] {
  const titles = new Set(
    sections
      .flatMap(({ rows }) => rows)
      .filter(({ cells }) => cells.filter((cell) => /\d/.test(cell)).length >= FIGURES_OF_A_CD)
      .map(({ title }) => title?.slice(0, LONGEST_CAPTION)),
  );
  return [...new Set(captions)].filter((line) => !titles.has(line) && !SUM.test(line));
}

/** A file may hold several tables, or one whose headings are repeated for each account. */
export function tablesIn(sheets: readonly NamedSheet[]): Table[] {
  const trimmed = sheets.map(({ rows }) =>
    withHeadingsJoined(rows.map((row) => row.map(plainCell))),
  );
  const captions = trimmed.flatMap(captionsIn);
  const found = trimmed.flatMap((sheet, index) =>
    apart(sheet).flatMap((part) => sectionsIn(part, sheets[index])),
  );
  if (!trimmed.flat().some(isHeader)) trimmed.forEach(refuseSideways);
  const sections = new Map<string, Section>();
  for (const { headings, rows } of found)
    sections.set(headings.join(), {
      headings,
      rows: [...(sections.get(headings.join())?.rows ?? []), ...rows],
    });
  const asides = asidesAmong(captions, found);
  return [...sections.values()].map((section) => tableOf(section, { captions, asides }));
}

export function columnName({ headings }: Table, column: number): string {
  return headings[column] ? `“${headings[column].slice(0, 30)}”` : `Column ${column + 1}`;
}
