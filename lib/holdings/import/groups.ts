import { NOTHING } from "./columns";
import type { Guesses } from "./guesses";
import { hintsAtOwnership } from "./ownership";
import type { Role } from "./roles";
import { columnName, isBrokers, mayBeCd, type Table, type TableRow } from "./tables";

// Whose CDs they are is often written once for several rows: in the first of them, a merged cell or a line above. How far that reaches is asked.

const OF_A_GROUP: readonly Role[] = ["ownership", "owners"];

function isOfGroups(table: Table, column: number): boolean {
  const role = table.roles[column];
  if (role) return OF_A_GROUP.includes(role);
  return table.rows.some(({ cells }) => hintsAtOwnership(cells[column] ?? ""));
}

function filledDown(table: Table, column: number, guesses: Guesses): TableRow[] {
  let above: TableRow | undefined;
  return table.rows.map((row) => {
    const cell = row.cells[column];
    if (!mayBeCd(row.cells)) return row;
    if (cell || above?.title !== row.title || above?.sheet !== row.sheet) above = row;
    const written = above?.cells[column] ?? "";
    if (cell || NOTHING.test(written)) return row;
    const question = {
      id: `as above ${column}`,
      row: row.number,
      field: table.roles[column] ?? "ownership",
      message: `Row ${row.number} has nothing under ${columnName(table, column)}. Is such a row the same as the one above it?`,
    };
    const yes = `Yes, as here “${written.slice(0, 40)}”`;
    if (!guesses.about(row).whether(question, yes, "No, it is just empty", false)) return row;
    const cells = Array.from(table.roles, (_, each) => row.cells[each] ?? "");
    return { ...row, cells: cells.with(column, written) };
  });
}

/** An empty row may end what a title such as "IRA" covers. */
function withTitlesEnded(rows: readonly TableRow[], guesses: Guesses): TableRow[] {
  let hasEnded = false;
  return rows.map((row, index) => {
    const { title = "", sheet, number } = row;
    const above = rows[index - 1];
    if (!above || above.title !== title || above.sheet !== sheet) hasEnded = false;
    else if (
      !hasEnded &&
      number > above.number + 1 &&
      mayBeCd(row.cells) &&
      hintsAtOwnership(title)
    ) {
      const question = {
        id: `under ${title} ${number}`,
        row: number,
        field: "ownership",
        message: `Row ${number} comes after an empty row. Is it still under “${title.slice(0, 60)}”?`,
      };
      hasEnded = !guesses.about(row).whether(question, "Yes", "No", true);
    }
    return hasEnded ? { ...row, title: undefined } : row;
  });
}

/** A file called "IRAs.csv" may say nowhere else what it holds. */
export function withFileName(table: Table, name: string): Table {
  const isTold = table.rows.some(({ cells, title = "", sheet = "" }) =>
    [title, sheet, ...cells].some((text) => hintsAtOwnership(text.slice(0, 200))),
  );
  const fileName = name.replace(/([a-z])([A-Z])/g, "$1 $2");
  return hintsAtOwnership(fileName) && !isTold ? { ...table, fileName } : table;
}

/** The table with each row saying for itself whose it is. */
export function ungrouped(table: Table, guesses: Guesses): Table {
  const rows = isBrokers(table) ? table.rows : withTitlesEnded(table.rows, guesses);
  return [...table.roles.keys()]
    .filter((column) => isOfGroups(table, column))
    .reduce((each, column) => ({ ...each, rows: filledDown(each, column, guesses) }), {
      ...table,
      rows,
    });
}
