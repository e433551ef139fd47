import type { IsoDate } from "../../cd/dates";
import type { Texts } from "../../query/fields";
import { fingerprint } from "../edits";
import type { Question } from "./guesses";
import { reassigned } from "./placing";
import { readTables, type OpenReading } from "./read";
import { ROLES, type Role } from "./roles";
import type { Table } from "./tables";

// What the saver told the last imports. An answer serves only for a question in the very same words,
// under the same headings, so another sheet is asked afresh. The keys are fingerprints, not the words.

export type Memory = Texts;

const MOST_KEPT = 500;

function keyOf({ headings }: Table, question?: Question): string {
  return `k${fingerprint(JSON.stringify([headings, question?.id, question?.message]))}`;
}

export function remembering(memory: Memory, { tables, questions }: OpenReading): Memory {
  const told = tables.flatMap((table, index) => [
    ...(questions[index] ?? []).map((question) => [
      keyOf(table, question),
      table.answers[question.id],
    ]),
    ...(table.headings.length > 0
      ? [
          [
            keyOf(table),
            table.placed?.map(({ column, role = "" }) => `${column}:${role}`).join(" "),
          ],
        ]
      : []),
  ]);
  const all = { ...memory, ...Object.fromEntries(told.filter(([, value]) => value)) };
  return Object.fromEntries(Object.entries<string>(all).slice(-MOST_KEPT));
}

function withColumns(table: Table, memory: Memory): Table {
  return [...String(memory[keyOf(table)]).matchAll(/(\d+):(\w*)/g)].reduce(
    (each, [, column, role = ""]) =>
      reassigned(each, Number(column), Object.hasOwn(ROLES, role) ? (role as Role) : undefined),
    table,
  );
}

function withAnswers(tables: readonly Table[], memory: Memory, day: IsoDate): Table[] {
  const { questions } = readTables(tables, day);
  const answered = tables.map((table, index) => {
    const known = (questions[index] ?? []).flatMap((question) => {
      const { value } =
        question.choices.find(({ value }) => value === memory[keyOf(table, question)]) ?? {};
      return value && !(question.id in table.answers) ? [[question.id, value]] : [];
    });
    return known.length > 0
      ? { ...table, answers: { ...table.answers, ...Object.fromEntries(known) } }
      : table;
  });
  // An answer can raise the next question.
  return isAsRead(answered, tables) ? answered : withAnswers(answered, memory, day);
}

function isAsRead(tables: readonly Table[], read: readonly Table[]): boolean {
  return tables.every((table, index) => table === read[index]);
}

/** The tables with what the saver said of them before, or nothing if that is nothing. */
export function recalling(
  read: readonly Table[],
  memory: Memory,
  day: IsoDate,
): Table[] | undefined {
  // It takes a reading of every row to learn the questions.
  if (Object.keys(memory).length === 0) return undefined;
  const tables = withAnswers(
    read.map((table) => withColumns(table, memory)),
    memory,
    day,
  );
  return isAsRead(tables, read) ? undefined : tables;
}
