import type { Guesses } from "./guesses";
import { mayChangeCds } from "./remarks";
import type { Table, TableRow } from "./tables";

// A line that is no row's title, such as a note under the table, may still speak of the CDs.

const FOOTNOTE = /^(\*+|[†‡])/;
const MARKED = /(\*{1,3}|[†‡])$/;

function marksIn({ cells }: TableRow): string[] {
  return cells.flatMap((cell) => MARKED.exec(cell)?.[0] ?? []);
}

/** A footnote is of the rows that have its mark. Any other line that could change a CD is asked about. */
export function asidesFor({ asides, rows }: Table, guesses: Guesses): (row: TableRow) => string[] {
  const marks = new Set(rows.flatMap(marksIn));
  const footnotes = new Map<string, string>();
  const ofAll: string[] = [];
  for (const words of asides) {
    const mark = FOOTNOTE.exec(words)?.[0] ?? "";
    const question = {
      id: `aside ${words}`,
      row: rows[0]?.number ?? 0,
      field: "note",
      message: `The sheet says “${words.slice(0, 100)}”. Is that about all of these CDs?`,
    };
    if (marks.has(mark) && !footnotes.has(mark))
      footnotes.set(mark, words.slice(mark.length).trim());
    else if (
      rows.length > 0 &&
      mayChangeCds(words) &&
      guesses.whether(question, "Yes, all of them", "No: none, or some that I will edit", false)
    )
      ofAll.push(words);
  }
  return (row) => [...marksIn(row).flatMap((mark) => footnotes.get(mark) ?? []), ...ofAll];
}
