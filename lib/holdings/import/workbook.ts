import { strFromU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { Decimal } from "../../cd/decimal";
import { asShown } from "./cell-formats";
import { FileRefusal } from "./limits";
import { rowMarksIn } from "./row-marks";
import type { NamedSheet } from "./sheet";

const MOST_UNPACKED = 25 * 1024 * 1024;
const MOST_CELLS = 2_000_000;

/** Deflate can expand a thousandfold, so this much is fed in between checks. */
const STEP = 4096;

const TOO_MUCH =
  "This workbook unpacks to more than the limit of 25 MB. Copy the CDs into a new one.";

/** Counts the bytes that really come out, since the sizes that an archive states can be false. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (total > MOST_UNPACKED) throw new FileRefusal(TOO_MUCH);
  }
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, joined(chunks)]));
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** One far cell makes a small sheet vast, since the reader fills in all those before it. */
function cellsSpanned(sheet: Uint8Array): number {
  let [columns, rows] = [1, 0];
  for (const [, letters = "", row] of strFromU8(sheet).matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((count, letter) => 26 * count + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  return columns * rows;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? "" : cell.toISOString().slice(0, 10);
  // A spreadsheet keeps 15 digits. Any after those are noise from binary fractions.
  return typeof cell === "number"
    ? new Decimal(cell).toSignificantDigits(15).toFixed()
    : String(cell ?? "");
}

export async function readWorkbook(bytes: Uint8Array): Promise<NamedSheet[]> {
  try {
    const files = asShown(unpack(bytes));
    const cells = Object.entries(files).reduce(
      (count, [name, xml]) => count + (name.includes("sheet") ? cellsSpanned(xml) : 0),
      0,
    );
    if (cells > MOST_CELLS)
      throw new FileRefusal(
        "This workbook spans more than the limit of 2,000,000 cells. Copy the CDs into a new one.",
      );
    // The reader is given what was measured, and nothing left to inflate.
    const sheets = await readXlsx(zipSync(files, { level: 0 }).slice().buffer);
    const marks = rowMarksIn(files);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      marks: marks.get(sheet),
      rows: data.map((row) => row.map(textOf)),
    }));
  } catch (error) {
    if (error instanceof FileRefusal) throw error;
    throw new FileRefusal(
      "This file is damaged, or is not an Excel workbook. Save it as .xlsx or CSV.",
    );
  }
}
