import type { Texts } from "../../query/fields";
import { CHECK_COLUMN, checksOf, OWN_COLUMNS, unmarked } from "../csv";
import { dateText } from "./cells";
import { cellsIn, isDayFirst } from "./conventions";
import type { Guesses } from "./guesses";
import type { Table } from "./tables";

const DATES = ["opened", "matures", "closed", "asOf", "listed", "since"] as const;

/** The first CSV had no column for the date of a balance. */
export function isFormat1({ own, headings }: Table): boolean {
  return own && !headings.includes(OWN_COLUMNS.asOf);
}

/** What is no longer confirmed, since it was typed over. */
function unconfirmed(texts: Texts, check = ""): Texts {
  const [bank, owners] = checksOf(texts).map((part) => check.split(".").includes(part));
  return {
    ...(!bank && { insuredAt: undefined }),
    ...(!owners && texts.owners && { unsure: texts.unsure ?? "owners" }),
  };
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
  const check = headings.indexOf(CHECK_COLUMN);
  return rows.map(({ cells }) => {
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
    return {
      ...texts,
      ...(check >= 0 && unconfirmed(texts, cells[check])),
      kind: texts.kind?.toLowerCase() === "rate" ? "rate" : "apy",
    };
  });
}
