/** Rows of cells, in the order of the file. */
export type Sheet = string[][];

export interface RowMarks {
  setAside?: "struck out" | "hidden";
  /** Those on its cells, together. */
  comment?: string;
}

/** A workbook's sheets have names. */
export interface NamedSheet {
  name?: string;
  rows: Sheet;
  /** By the number of each row. */
  marks?: ReadonlyMap<number, RowMarks>;
}
