import { wordsOf } from "./columns";
import type { Guesses } from "./guesses";
import { columnName, type Table } from "./tables";

// A broker's download may list its trades below its positions. Read as positions, they count a CD twice.

const HEADING = /^(trans|transaction|activity)( type| code)?$|^action$|^buy\/sell$/;
const A_TRADE = /\b(buy|bought|sell|sold|purchased?|interest|dividend|redemption|sweep)\b/i;

export function listsTransactions(table: Table, guesses: Guesses): boolean {
  const { headings, rows } = table;
  const column = headings.findIndex((heading) => HEADING.test(wordsOf(heading)));
  const trade = rows.find(({ cells }) => A_TRADE.test(cells[column] ?? ""));
  if (!trade) return false;
  const question = {
    id: "transactions",
    row: trade.number,
    field: "deposit",
    message: `The rows with ${columnName(table, column)} look like trades and payments, and not what you hold now. Leave them out?`,
  };
  return guesses.about(trade).whether(question, "Yes", "No, each is a CD that I hold", true);
}
