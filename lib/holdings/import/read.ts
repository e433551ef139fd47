import type { IsoDate } from "../../cd/dates";
import { groupDigits } from "../../format";
import type { Texts } from "../../query/fields";
import { oneLine } from "../../query/text";
import { today } from "../../today";
import { withIds } from "../edits";
import type { Unfinished } from "../entering";
import { fromFormat1 } from "../format";
import { MOST_HOLDINGS, parseHolding, type Holding, type HoldingDraft } from "../holding";
import { markOf, markOfUnfinished, type Listing } from "../reconcile/pairing";
import { dayOfFile } from "./brokers-row";
import { accountOf } from "./common-texts";
import { withFileName } from "./groups";
import { Guesses, type Doubt, type Question } from "./guesses";
import { FileRefusal } from "./limits";
import { isFormat1, ownRows } from "./own-file";
import { repeatsIn } from "./repeats";
import { verdictsOf } from "./rows";
import { withSameness, type Placed } from "./sameness";
import { readSheets } from "./sheets";
import { isBrokers, tablesIn, type Table } from "./tables";

export interface Problem {
  /** As a spreadsheet numbers it, or 0 for a fault of the whole file. */
  row: number;
  message: string;
}

export interface Reading {
  /** With each doubt settled its likelier or safer way. */
  holdings: Holding[];
  problems: Problem[];
  doubts: Doubt[];
  /** Rows of a broker's file that hold something else, such as a fund or a Treasury. */
  others: number;
  /** Those, and totals and other rows with figures, each by its first words. */
  leftOut: Problem[];
}

/** A reading for the page, which can answer. `tables` has the roles that the answers gave, `questions` a list for each table, and `unfinished` the rows that the form could complete. */
export type OpenReading = Reading & {
  tables: Table[];
  questions: Question[][];
  unfinished: Unfinished[];
  /** The ids of those whose balance has no day in the file. */
  undated: string[];
  /** Of a broker's file. */
  listing?: Listing;
};

const TOO_MANY = `This file has more than the limit of ${groupDigits(String(MOST_HOLDINGS))} CDs.`;

/** A draft, or why there is none. */
function draftOf(texts: Texts, table: Table, day: IsoDate): HoldingDraft | string {
  const { input, errors } = parseHolding(texts);
  if (!input) {
    const whose = texts.bank ? `${oneLine(texts.bank).slice(0, 60)}: ` : "";
    return `${whose}${errors.map(({ message }) => message).join(". ")}.`;
  }
  const draft = { ...input, ...(texts.id && { id: texts.id }) };
  if (isFormat1(table)) return fromFormat1(draft, day);
  return {
    ...draft,
    ...((draft.asOf ? !table.own && draft.asOf > day : !draft.opened) && {
      asOf: (!table.own && draft.listed) || day,
    }),
  };
}

interface TableReading extends Pick<OpenReading, "problems" | "leftOut" | "unfinished" | "others"> {
  table: Table;
  placed: Placed[];
  guesses: Guesses;
}

function readTable(table: Table, day: IsoDate): TableReading {
  const guesses = new Guesses(table.answers);
  const { verdicts, roles } = table.own
    ? { verdicts: ownRows(table, guesses), roles: table.roles }
    : verdictsOf(table, guesses, day);
  const placed: Placed[] = [];
  const unfinished: Unfinished[] = [];
  const [problems, leftOut]: [Problem[], Problem[]] = [[], []];
  for (const [index, { number: row, cells, sheet }] of table.rows.entries()) {
    const verdict = verdicts[index] ?? "filler";
    if (typeof verdict === "string") {
      const filled = cells.filter(Boolean);
      if (/\d/.test(filled.join()))
        leftOut.push({ row, message: oneLine(filled.join(", ")).slice(0, 100) });
      continue;
    }
    const draft = "fault" in verdict ? verdict.fault : draftOf(verdict.texts, table, day);
    if (typeof draft !== "string") {
      const marked = table.own ? draft : { ...draft, imported: markOf(draft) };
      const isUndated = "isUndated" in verdict && verdict.isUndated;
      placed.push({ row, sheet, draft: marked, isUndated });
      continue;
    }
    problems.push({ row, message: draft });
    const { texts } = verdict;
    if (texts)
      unfinished.push({
        row,
        message: draft,
        texts: { ...texts, imported: markOfUnfinished(texts) },
      });
  }
  return {
    table: { ...table, roles },
    placed,
    guesses,
    problems,
    leftOut,
    unfinished,
    others: verdicts.filter((verdict) => verdict === "other").length,
  };
}

function listingOf(tables: readonly Table[], today: IsoDate): Listing | undefined {
  const brokers = tables.filter((table) => !table.own && isBrokers(table));
  const accounts = brokers.flatMap(({ rows, roles }) =>
    rows.flatMap(
      (row) => accountOf({ account: row.cells[roles.indexOf("account")] || undefined }, row) ?? [],
    ),
  );
  return brokers[0] && { day: dayOfFile(brokers[0], today), accounts: [...new Set(accounts)] };
}

/** Every row that may be a CD ends up among the holdings or the problems. */
export function readTables(tables: readonly Table[], day: IsoDate): OpenReading {
  const read = tables.map((table) => readTable(table, day));
  const problems = read.flatMap((each) => each.problems);
  if (read.flatMap(({ placed }) => placed).length + problems.length > MOST_HOLDINGS)
    return { ...refused(TOO_MANY), tables: [], questions: [], unfinished: [], undated: [] };
  const repeats = repeatsIn(read);
  const taken = read.flatMap(({ table, placed, guesses }) => {
    const once = placed.filter((each) => !repeats.has(each));
    return table.own ? once : withSameness(once, guesses);
  });
  const holdings = withIds(taken.map(({ draft }) => draft));
  const questions = read.map(({ guesses }) => [...guesses.questions.values()]);
  return {
    holdings,
    undated: holdings.flatMap(({ id }, index) => (taken[index]?.isUndated ? id : [])),
    problems,
    doubts: questions.flatMap((asked, index) =>
      asked
        .filter(({ id, isSettled }) => !isSettled && tables[index]?.answers[id] === undefined)
        .map(({ row, field, message }) => ({ row, field, message })),
    ),
    others: read.reduce((count, { others }) => count + others, 0),
    leftOut: [
      ...read.flatMap(({ leftOut }) => leftOut),
      ...[...repeats].map(({ row, sheet }) => ({ row, message: `On “${sheet}”, a repeat` })),
    ],
    tables: read.map(({ table }) => table),
    questions,
    unfinished: read.flatMap(({ unfinished }) => unfinished),
    listing: listingOf(tables, day),
  };
}

function refused(message: string): Reading {
  return { holdings: [], problems: [{ row: 0, message }], doubts: [], others: 0, leftOut: [] };
}

/** Far more than any account holds, with a CD on every row or on few. */
const MOST_ROWS = 10_000;

/** A file's tables, or why it has none. */
export async function openFile(bytes: Uint8Array, name = ""): Promise<Table[] | string> {
  try {
    const sheets = await readSheets(bytes);
    if (sheets.flatMap(({ rows }) => rows).filter((row) => row.some(Boolean)).length > MOST_ROWS)
      return `This file has over ${groupDigits(String(MOST_ROWS))} rows, and the limit is ${groupDigits(String(MOST_HOLDINGS))} CDs.`;
    const tables = tablesIn(sheets);
    if (tables.some(({ rows }) => rows.length > 0))
      return tables.map((table) => withFileName(table, name));
    return tables.length > 0
      ? "This file has headings, and no rows under them."
      : "No table of CDs was found. It needs a row of headings, such as Bank, Amount, APY and Maturity date.";
  } catch (error) {
    if (error instanceof FileRefusal) return error.message;
    throw error;
  }
}

/** Reads a saver's sheet or a broker's positions, as CSV, tab-separated text or .xlsx. A balance with no date is taken to be `day`'s. */
export async function readHoldings(
  bytes: Uint8Array | ArrayBuffer,
  day = today(),
): Promise<Reading> {
  const tables = await openFile(new Uint8Array(bytes));
  if (typeof tables === "string") return refused(tables);
  const { holdings, problems, doubts, others, leftOut } = readTables(tables, day);
  return { holdings, problems, doubts, others, leftOut };
}
