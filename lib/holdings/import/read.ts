import { groupDigits } from "../../format";
import { readDescription } from "../../query/descriptions";
import type { Texts } from "../../query/fields";
import { oneLine } from "../../query/text";
import { withIds } from "../edits";
import { MOST_HOLDINGS, parseHolding, type Holding, type HoldingDraft } from "../holding";
import { ownRow, rowReader } from "./cells";
import { FileRefusal } from "./limits";
import { securityIn } from "./securities";
import { readSheets } from "./sheets";
import { mayBeCd, tablesIn, type Table, type TableRow } from "./tables";

export interface Problem {
  /** As a spreadsheet numbers it, or 0 for a fault of the whole file. */
  row: number;
  message: string;
}

export interface Reading {
  holdings: Holding[];
  problems: Problem[];
  /** Rows of a broker's file that hold something else, such as a fund or a Treasury. */
  others: number;
}

const TOO_MANY = `This file has more than the limit of ${groupDigits(String(MOST_HOLDINGS))} CDs.`;
const SUM = /^(grand |sub-?)?totals?\b|\btotals?:?$|^(sum|average|avg|weighted)\b/i;

type Verdict = { texts: Texts } | { fault: string } | "other" | "filler";

/** In a broker's file the coupon and the maturity are inside the description. */
function brokersRow(texts: Texts, { cells }: TableRow): Verdict {
  const { description = "" } = texts;
  const security = securityIn(description, cells);
  if (security === "other") return texts.deposit ? "other" : "filler";
  if (security === "doubtful")
    return { fault: `“${description.slice(0, 80)}” may be a bond. If it is a CD, add it by hand.` };
  const described = readDescription(description);
  const found = described && {
    bank: described.name,
    percent: described.coupon.toFixed(),
    kind: "rate",
    matures: described.matures,
  };
  const all = { bank: description, ...found, ...texts, brokered: "yes" };
  return all.percent && all.matures
    ? { texts: all }
    : { fault: `“${description.slice(0, 80)}” does not give a coupon and a maturity date.` };
}

function saversRow(texts: Texts, { cells }: TableRow): Verdict {
  const dated = [texts.opened, texts.matures].some((date) => /\d/.test(date ?? ""));
  const figures = [texts.deposit, texts.percent, texts.term].filter((text) =>
    /\d/.test(text ?? ""),
  );
  const isSum = !dated && (cells.some((cell) => SUM.test(cell)) || (!texts.bank && !texts.term));
  const isWords =
    cells.filter(Boolean).length < 2 || (!dated && figures.length === 0 && !mayBeCd(cells));
  if (isWords || (isSum && !mayBeCd(cells.filter((cell) => !cell.includes("%"))))) return "filler";
  if (texts.bank && /\btreas|\bt-?(bill|note|bond)/i.test(texts.bank))
    return { fault: `“${texts.bank}” looks like a Treasury, not a CD.` };
  return {
    texts: texts.bank
      ? { note: texts.description, ...texts }
      : { bank: texts.description, ...texts },
  };
}

function judgeOf(table: Table): (row: TableRow) => Verdict {
  if (table.own) return (row) => ({ texts: ownRow(table, row) });
  const { roles, headings } = table;
  const lacksTerms = !roles.includes("matures") && !roles.includes("term");
  const isBrokers =
    roles.includes("description") &&
    (lacksTerms || headings.some((heading) => /symbol|cusip/i.test(heading)));
  const read = rowReader(table);
  return (row) => (isBrokers ? brokersRow : saversRow)(read(row), row);
}

/** Every row that may be a CD ends up among the holdings or the problems. */
export function readTables(tables: readonly Table[]): Reading {
  const verdicts = tables.flatMap((table) =>
    table.rows
      .map(judgeOf(table))
      .map((verdict, index) => ({ verdict, row: table.rows[index]?.number ?? 0 })),
  );
  const candidates = verdicts.flatMap(({ verdict, row }) =>
    typeof verdict === "string" ? [] : { verdict, row },
  );
  if (candidates.length > MOST_HOLDINGS) return refused(TOO_MANY);
  const drafts: HoldingDraft[] = [];
  const problems: Problem[] = [];
  for (const { verdict, row } of candidates) {
    if ("fault" in verdict) {
      problems.push({ row, message: verdict.fault });
      continue;
    }
    const { input, errors } = parseHolding(verdict.texts);
    const whose = verdict.texts.bank ? `${oneLine(verdict.texts.bank).slice(0, 60)}: ` : "";
    if (input) drafts.push({ ...input, ...(verdict.texts.id && { id: verdict.texts.id }) });
    else
      problems.push({
        row,
        message: `${whose}${errors.map(({ message }) => message).join(". ")}.`,
      });
  }
  return {
    holdings: withIds(drafts),
    problems,
    others: verdicts.filter(({ verdict }) => verdict === "other").length,
  };
}

function refused(message: string): Reading {
  return { holdings: [], problems: [{ row: 0, message }], others: 0 };
}

/** Far more than any account holds, with a CD on every row or on few. */
const MOST_ROWS = 10_000;

/** A file's tables, or why it has none. */
export async function openFile(bytes: Uint8Array): Promise<Table[] | string> {
  try {
    const sheets = await readSheets(bytes);
    if (sheets.flat().filter((row) => row.some(Boolean)).length > MOST_ROWS)
      return `This file has over ${groupDigits(String(MOST_ROWS))} rows, and the limit is ${groupDigits(String(MOST_HOLDINGS))} CDs.`;
    const tables = tablesIn(sheets);
    return tables.length > 0
      ? tables
      : "No table of CDs was found. It needs a row of headings, such as Bank, Amount, APY and Maturity date.";
  } catch (error) {
    if (error instanceof FileRefusal) return error.message;
    throw error;
  }
}

/** Reads a saver's sheet or a broker's positions, as CSV, tab-separated text or .xlsx. */
export async function readHoldings(bytes: Uint8Array | ArrayBuffer): Promise<Reading> {
  const tables = await openFile(new Uint8Array(bytes));
  return typeof tables === "string" ? refused(tables) : readTables(tables);
}
