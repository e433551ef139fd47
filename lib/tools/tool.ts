import type { IsoDate } from "../cd/dates";
import type { Search } from "../cd/search";
import { toParams } from "../query/controls";
import type { FormItem, Group, Texts } from "../query/fields";
import { Reader, type FieldError } from "../query/reader";
import { writeQuery } from "../query/write-query";

/** What a form needs of a tool. One that is never a link has no more than this. */
export type Form<Input, Result> = Omit<
  Tool<Input, Result>,
  "example" | "title" | "details" | "headline" | "summary" | "notices"
>;

/** A list of fields and a pure function. The form, the link and the JSON are built on this alone. */
export interface Tool<Input, Result> {
  path: string;
  /** Every field, in the order of the form. `formOf` gives this and the groups. */
  fields: readonly FormItem[];
  groups: readonly Group[];
  /** A query that shows the tool at work. The bare page starts with it, unless there is a `blank`. */
  example: string;
  /** For an example that would age: the same one, moved to a day. */
  exampleOn?(today: IsoDate): string;
  /** For a tool about the saver's own CD, which starts empty: the kinds that its boxes start on, as `apy=`. Its example keeps to them. */
  blank?: string;
  /** Returns nothing only after reporting a fault. */
  read(reader: Reader): Input | undefined;
  /** Texts made whole from the others, as 9/30 is by a date beside it. A form shows them once they are left. */
  complete?(texts: Texts): Texts;
  /** The controls that must change along with an edit, so that nobody has to do a sum. */
  follow?(changes: Texts, controls: Texts, before: Texts): Texts;
  /** The canonical parameters, in order. */
  write(input: Input): Texts;
  compute(input: Input): Result;
  /** For a `compute` that can be slow: the same work in short steps, between which a form takes keys. */
  search?(input: Input): Search<Result>;
  /** What it is about, short enough for a heading and a search result. */
  title(result: Result): string;
  /** What sets it apart from others with the same title. */
  details?(result: Result): string[];
  /** The large figure, above the sentence. */
  headline(result: Result): Headline;
  /** The answer as a sentence. */
  summary(result: Result): string;
  /** Things worth a second look that are not faults. */
  notices(result: Result): string[];
}

/** A notice that opens so doubts a figure that was typed, and is read before the answer. */
export function isDoubt(notice: string): boolean {
  return notice.startsWith("This uses ");
}

export function withDoubt<Input, Result>(
  tool: Tool<Input, Result>,
  doubtOf: (result: Result) => string | undefined,
): Tool<Input, Result> {
  return { ...tool, notices: (result) => [doubtOf(result) ?? [], tool.notices(result)].flat() };
}

export function formOf(
  shown: readonly FormItem[],
  ...groups: Group[]
): Pick<Tool<unknown, unknown>, "fields" | "groups"> {
  return { fields: [...shown, ...groups.flatMap(({ items }) => items)], groups };
}

/** An answer in a few words, to be set large. */
export interface Headline {
  label: string;
  figure: string;
  unit?: string;
  /** For a verdict that is news or advice, and not only a figure. */
  tone?: "good" | "doubtful" | "bad" | "go" | "stay" | "even";
}

export interface Parsed<Input> {
  /** Absent when there are errors. */
  input?: Input;
  errors: FieldError[];
  /** Canonical if the input is valid, and as typed if not. */
  params: Texts;
  query: string;
}

export function parseParams<Input>(
  tool: Form<Input, unknown>,
  typed: Texts,
  earlier: FieldError[] = [],
): Parsed<Input> {
  const reader = new Reader({ ...typed, ...tool.complete?.(typed) }, [...earlier]);
  const read = tool.read(reader);
  const input = reader.errors.length === 0 ? read : undefined;
  const params = input === undefined ? typed : tool.write(input);
  return { input, errors: reader.errors, params, query: writeQuery(params) };
}

export function parseControls<Input>(tool: Form<Input, unknown>, controls: Texts): Parsed<Input> {
  return parseParams(tool, toParams(tool.fields, controls));
}

/** What a form needs to start from a link: plain data, which a server can hand to the browser. */
export interface FormStart {
  controls: Texts;
  errors: FieldError[];
  /** A tool about the saver's own CD, which no link has filled in. */
  empty?: boolean;
  /** If such a tool was started from its example: the controls in which that differs from the empty form. */
  example?: Texts;
}

export function queryOf<Input>(tool: Tool<Input, unknown>, input: Input): string {
  return writeQuery(tool.write(input));
}

export function linkTo<Input>(tool: Tool<Input, unknown>, input: Input): string {
  return `${tool.path}?${queryOf(tool, input)}`;
}
