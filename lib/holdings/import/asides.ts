import { tidy } from "../../query/text";
import { nameWords } from "../people";
import { MARKED } from "./cells";
import type { Guesses } from "./guesses";
import { hintsAtOwnership } from "./ownership";
import { mayChangeCds, NOT_INSURED } from "./remarks";
import { ACCOUNT_NUMBER, type Table, type TableRow } from "./tables";

// A line that is no row's title, such as a note under the table, may still speak of the CDs.

const FOOTNOTE = /^(\*+|[†‡])/;

const [ALL, AT, BUT] = ["yes", "at ", "but "];

/** A footnote that would leave its rows out may have been misread, as "not FDIC, but NCUA" would be. */
function isMeant(words: string, mark: string, row: number, guesses: Guesses): boolean {
  if (!NOT_INSURED.test(tidy(words))) return true;
  const message = `The sheet says “${words.slice(0, 100)}”. Are the rows marked ${mark} insured CDs?`;
  const question = { id: `footnote ${words}`, row, field: "bank", message };
  return !guesses.whether(question, "Yes, count them", "No, leave them out", false);
}

function takesIn(answer: string, bank: string): boolean {
  return answer.startsWith(BUT) ? answer !== BUT + bank : [ALL, AT + bank].includes(answer);
}

function firstWord(name: string): string {
  return /\p{L}+/u.exec(name.toLowerCase().replace(/^the /, ""))?.[0] ?? "";
}

function marksIn({ cells }: TableRow): string[] {
  return cells.flatMap((cell) => MARKED.exec(cell)?.[0] ?? []);
}

/** A broker's small print has every word that could change a CD. Only a kind of account counts, and only if no title has given one. */
export function brokersAsides({ asides, rows, roles }: Table): string[] {
  const isKnown = roles.includes("ownership") || rows.some(({ title }) => namesAccount(title));
  return isKnown ? [] : asides.filter(hintsAtOwnership);
}

function namesAccount(title = ""): boolean {
  return hintsAtOwnership(title) || ACCOUNT_NUMBER.test(title);
}

/** A footnote is of the rows that have its mark. Of any other line that could change a CD, the saver says which rows it is about. */
export function asidesFor(
  { asides, rows, roles }: Table,
  guesses: Guesses,
): (row: TableRow) => string[] {
  const bankIn = ({ cells }: TableRow): string => cells[roles.indexOf("bank")] ?? "";
  const banks = [...new Set(rows.map(bankIn))].map((bank) => ({ bank, first: firstWord(bank) }));
  const marks = new Set(rows.flatMap(marksIn));
  const footnotes = new Map<string, string>();
  const asked: { words: string; about: string }[] = [];
  for (const words of rows.length > 0 ? asides : []) {
    const mark = FOOTNOTE.exec(words)?.[0] ?? "";
    if (marks.has(mark) && !footnotes.has(mark)) {
      const row = rows.find((each) => marksIn(each).includes(mark))?.number ?? 0;
      const isHeeded = isMeant(words, mark, row, guesses);
      footnotes.set(mark, isHeeded ? words.slice(mark.length).trim() : "");
    } else if (mayChangeCds(words)) {
      const said = nameWords(words);
      const named = banks.filter(({ first }) => said.includes(first));
      const about = guesses.ask({
        id: `aside ${words}`,
        row: rows[0]?.number ?? 0,
        field: "note",
        message: `The sheet says “${words.slice(0, 100)}”. Which CDs ${NOT_INSURED.test(tidy(words)) ? "are not insured" : "is that about"}?`,
        choices: [
          { value: ALL, label: "All of them" },
          ...named.flatMap(({ bank }) => [
            { value: AT + bank, label: `Those at ${bank.slice(0, 40)}` },
            { value: BUT + bank, label: `All but those at ${bank.slice(0, 40)}` },
          ]),
          { value: "no", label: "None, or some that I will edit" },
        ],
        likely: "no",
      });
      if (about !== "no") asked.push({ words, about });
    }
  }
  return (row) => [
    ...marksIn(row).flatMap((mark) => footnotes.get(mark) || []),
    ...asked.filter(({ about }) => takesIn(about, bankIn(row))).map(({ words }) => words),
  ];
}
