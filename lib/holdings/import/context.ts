import type { IsoDate } from "../../cd/dates";
import type { Texts } from "../../query/fields";
import type { Conventions } from "./conventions";
import type { Guesses } from "./guesses";
import type { Role } from "./roles";
import type { Table, TableRow } from "./tables";

/** All that bears on the reading of one row. */
export interface Context {
  row: TableRow;
  table: Table;
  conventions: Conventions;
  guesses: Guesses;
  today: IsoDate;
}

/** What one row is: a CD, one that cannot be read, another holding, or a total or a remark. */
export type Verdict = { texts: Texts } | { fault: string; texts?: Texts } | "other" | "filler";

export function headingOf(role: Role, { table, conventions }: Context): string {
  return table.headings[conventions.roles.indexOf(role)] ?? "";
}
