import type { IsoDate } from "../../cd/dates";
import type { Texts } from "../../query/fields";
import type { Guesses } from "./guesses";
import type { Role } from "./roles";
import type { Table, TableRow } from "./tables";

/** What holds for a whole table. */
export interface Conventions {
  roles: Table["roles"];
  /** Columns that the saver says matter, and that have no role. */
  unread: number[];
  /** Those that the saver says do not. */
  ignored: number[];
  /** 3/4/2027 is the third of April. */
  dayFirst: boolean;
  /** 0.0425 is 4.25%. */
  fractions: boolean;
  decimalCommas: boolean;
  inThousands: boolean;
  /** The deposit's column holds what the CD is worth now. */
  isBalance: boolean;
  /** It has enough money for a limit of insurance to be near. */
  ownersMatter: boolean;
  /** Of a term that is a bare number. Months, if it is empty. */
  termUnit: string;
  /** The date of every balance, as written. */
  asOf?: string;
  /** The lines outside the table that are about a row. */
  asidesOf: (row: TableRow) => string[];
}

/** All that bears on the reading of one row. */
export interface Context {
  row: TableRow;
  table: Table;
  conventions: Conventions;
  guesses: Guesses;
  today: IsoDate;
}

/** What one row is: a CD, one that cannot be read, another holding, or a total or a remark. */
export type Verdict =
  | { texts: Texts; /** Its balance has no day, and was given today's. */ isUndated?: boolean }
  | { fault: string; texts?: Texts }
  | "other"
  | "filler";

export function headingOf(role: Role, { table, conventions }: Context): string {
  return table.headings[conventions.roles.indexOf(role)] ?? "";
}

/** For a question whose answer holds for one row alone. Rows on two tabs, or side by side, can have one number. */
export function rowId(topic: string, { row, table }: Context): string {
  const place = table.rows.filter(({ number }) => number === row.number).indexOf(row);
  return [topic, row.number, ...(place > 0 ? [place] : [])].join(" ");
}
