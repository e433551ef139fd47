import { controlNames, rowCount, splitField, toControls, type Writable } from "./controls";
import { inRow, rowNumbers, type Rows, type Texts } from "./fields";

// Each edit returns the controls that change. One set to nothing is gone.

function namesInRow(rows: Rows, row: number): string[] {
  return rows.columns.flatMap((column) => controlNames(inRow(column, rows, row)));
}

export function blankRow(rows: Rows, row: number): Texts {
  const controls: Writable = {};
  for (const column of rows.columns) splitField(inRow(column, rows, row), {}, controls);
  return controls;
}

export function withoutRow(rows: Rows, removed: number, controls: Texts): Texts {
  const moved = rowNumbers(rowCount(rows, controls)).filter((row) => row >= removed);
  return Object.fromEntries(
    moved.flatMap((row) => {
      const next = namesInRow(rows, row + 1);
      return namesInRow(rows, row).map((name, index) => [name, controls[next[index] ?? ""]]);
    }),
  );
}

export function withoutRows(rows: Rows, controls: Texts): Texts {
  const old = rowNumbers(rowCount(rows, controls)).flatMap((row) => namesInRow(rows, row));
  return Object.fromEntries(old.map((name) => [name, undefined]));
}

/** Replaces every row with those of a packed parameter. */
export function withRows(rows: Rows, packed: string, controls: Texts): Texts {
  return { ...withoutRows(rows, controls), ...toControls([rows], { [rows.name]: packed }) };
}

/** Puts back the rows that earlier controls had, and nothing else of them. */
export function restoringRows(rows: Rows, earlier: Texts, controls: Texts): Texts {
  const names = Object.keys(withoutRows(rows, earlier));
  return {
    ...withoutRows(rows, controls),
    ...Object.fromEntries(names.map((name) => [name, earlier[name]])),
  };
}
