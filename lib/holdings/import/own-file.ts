import type { Texts } from "../../query/fields";
import { OWN_COLUMNS, unmarked } from "../csv";
import { dateText } from "./cells";
import { cellsIn, isDayFirst } from "./conventions";
import type { Guesses } from "./guesses";
import type { Table } from "./tables";

const DATES = ["opened", "matures", "closed", "asOf", "listed", "since"] as const;

/** The first CSV had no column for the date of a balance. */
export function isFormat1({ own, headings }: Table): boolean {
  return own && !headings.includes(OWN_COLUMNS.asOf);
}

/** A bank that no row names any more may have been typed over. */
function isStillInsuredAt(
  { bank, insuredAt, closed }: Texts,
  row: number,
  guesses: Guesses,
): boolean {
  if (!bank || !insuredAt || closed) return true;
  const message = `Are “${bank.slice(0, 60)}” and “${insuredAt.slice(0, 60)}” one bank?`;
  const question = { id: `bank ${bank} ${insuredAt}`, row, field: "bank", message };
  return guesses.whether(question, "Yes, one bank", "No, two banks", true);
}

/** The rows of this site's own CSV, which a spreadsheet may have saved again in its own style of date. */
export function ownRows(table: Table, guesses: Guesses): Texts[] {
  const { headings, rows } = table;
  const dated = cellsIn(
    table,
    DATES.map((name) => headings.indexOf(OWN_COLUMNS[name])),
  );
  // The file had its dates year first, so any other form is a spreadsheet's doing.
  const dayFirst = isDayFirst(dated, guesses, true);
  const ids = rows.map(({ cells }) => cells[headings.indexOf(OWN_COLUMNS.id)]);
  const banks = new Set(
    rows.map(({ cells }) => unmarked(cells[headings.indexOf(OWN_COLUMNS.bank)] ?? "")),
  );
  return rows.map(({ cells, number }) => {
    const texts: Record<string, string | undefined> = Object.fromEntries(
      Object.entries(OWN_COLUMNS).map(([name, heading]) => [
        name,
        unmarked(cells[headings.indexOf(heading)] ?? "") || undefined,
      ]),
    );
    for (const name of DATES) texts[name] &&= dateText(texts[name], dayFirst);
    // A row that was copied may have been given another bank, for which nothing was confirmed.
    const isCopied = !texts.id || ids.indexOf(texts.id) !== ids.lastIndexOf(texts.id);
    if (isCopied && texts.insuredAt !== texts.bank) texts.insuredAt = undefined;
    if (!banks.has(texts.insuredAt ?? "") && !isStillInsuredAt(texts, number, guesses))
      texts.insuredAt = undefined;
    return { ...texts, kind: texts.kind?.toLowerCase() === "rate" ? "rate" : "apy" };
  });
}
