import { tidy } from "../../query/text";
import type { Cells } from "./cells";
import type { Guesses } from "./guesses";
import { SOMEONES } from "./ownership";
import { beyondProduct } from "./products";
import { BROKER } from "./remarks";
import type { Table, TableRow } from "./tables";

// A bank is often written once, over several of its CDs: in the first of their rows, in a line above them or as a sheet's name.

/** Words that describe an account or a sheet, and name nobody. */
const NOT_A_NAME =
  /\b(ira|roth|trad|traditional|joint|single|trust|my|our|all|ladder|list|sheet|tab)\b| /g;

const A_PRODUCT = /month|\bmo\b|year|\byr|\bcd\b|certificate/i;
const A_BANK = /bank\b|\b(bk|credit union|f?cu|financial|federal)\b/;

function mayBeName(text = ""): boolean {
  return beyondProduct(text).replace(NOT_A_NAME, "") !== "";
}

/** A title is asked about if it sounds like a bank, or is one of several. */
function bankOver(row: TableRow, { rows }: Table, guesses: Guesses): string | undefined {
  for (const place of ["title", "sheet"] as const) {
    const name = row[place]?.slice(0, 60).replace(/:$/, "");
    if (!name || !mayBeName(name) || SOMEONES.test(name)) continue;
    const likely = A_BANK.test(tidy(name));
    if (!likely && rows.every((other) => other[place] === row[place])) continue;
    const message = `Is “${name}” the bank of the CDs under it?`;
    const question = { id: `bank over ${name}`, row: row.number, field: "bank", message };
    if (guesses.whether(question, "Yes", "No", likely)) return name;
  }
  return undefined;
}

export function bankOf(
  { bank, description }: Cells,
  above: string | undefined,
  row: TableRow,
  table: Table,
  guesses: Guesses,
): string | undefined {
  // A broker holds the CD, and the bank that it names insures it.
  if (bank && BROKER.test(tidy(bank)) && mayBeName(description)) return description;
  if (bank && (mayBeName(bank) || !A_PRODUCT.test(bank))) return bank;
  const question = {
    id: "bank above",
    row: row.number,
    field: "bank",
    message: `Row ${row.number} names no bank. Is such a row at the bank above it?`,
  };
  const mayBeAbove = above && !bank && table.roles.includes("bank");
  if (
    mayBeAbove &&
    guesses.whether(question, `Yes, as here at ${above.slice(0, 40)}`, "No, at another", true)
  )
    return above;
  return mayBeName(description) ? description : bankOver(row, table, guesses);
}
