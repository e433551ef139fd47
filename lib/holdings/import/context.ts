import type { IsoDate } from "../../cd/dates";
import type { Conventions } from "./conventions";
import type { Guesses } from "./guesses";
import type { Table, TableRow } from "./tables";

/** All that bears on the reading of one row. */
export interface Context {
  row: TableRow;
  table: Table;
  conventions: Conventions;
  guesses: Guesses;
  today: IsoDate;
}
