import { sum } from "../../cd/decimal";
import { NEAR_THE_LIMIT } from "../../cd/portfolio/insurance";
import { amountIn } from "../holding";
import { wordsOf } from "./columns";
import type { Guesses } from "./guesses";
import { A_KIND, hintsAtOwnership, isPlainKind, SOMEONES } from "./ownership";
import { beyondProduct } from "./products";
import { columnName, mayBeCd, type Table } from "./tables";

// Under "Account", "Jim" is an owner and "Vacation" is not, and only the saver can tell them apart.

const OF_AN_ACCOUNT = /^(acct|account)( name)?$|nickname/;

function mayNameSomeone(cell: string): boolean {
  const words = SOMEONES.test(cell) ? [] : (cell.slice(0, 200).match(/\p{L}+/gu) ?? []);
  return words.some((word) => beyondProduct(word) && !isPlainKind(word) && !hintsAtOwnership(word));
}

/** The roles, with a column of accounts' names as the owners if the saver says so. It is asked only of a sheet that is large enough for owners to matter. */
export function withNamedAccounts(table: Table, guesses: Guesses): Table["roles"] {
  const { roles, headings } = table;
  const rows = table.rows.filter(({ cells }) => mayBeCd(cells));
  const amounts = roles.indexOf(roles.includes("balance") ? "balance" : "deposit");
  const total = sum(rows.flatMap(({ cells }) => amountIn(cells[amounts]) ?? []));
  if (roles.includes("owners") || total.lte(NEAR_THE_LIMIT)) return roles;
  for (const [column, heading] of headings.entries()) {
    const isLabel = roles[column]
      ? roles[column] === "ownership" && !A_KIND.test(heading)
      : OF_AN_ACCOUNT.test(wordsOf(heading));
    const named = rows.find(({ cells }) => isLabel && mayNameSomeone(cells[column] ?? ""));
    if (!named) continue;
    const question = {
      id: `named ${column}`,
      row: named.number,
      field: "owners",
      message: `Does ${columnName(table, column)} say who owns each CD, as in “${named.cells[column]?.slice(0, 40)}”?`,
    };
    if (guesses.whether(question, "Yes, it names the owners", "No, it is only a label", false))
      return roles.with(column, "owners");
  }
  return roles;
}
