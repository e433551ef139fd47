import type { Duration } from "../cd/duration";
import { list } from "../format";
import { readDuration } from "./durations";
import { readNumber } from "./numbers";
import { attempt, refuse, tidy } from "./text";

/** Texts by name: the parameters of a link, or the controls of a form. */
export type Texts = Readonly<Record<string, string | undefined>>;

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

/** One thing that a saver can type or choose. The same field reads a link, a form and MDX props. */
export interface Field<Value = unknown> {
  name: string;
  label: string;
  /** What messages call it, where the label would not start a sentence well. */
  subject?: string;
  hint?: string;
  /** Throws a Refusal. */
  read: (text: string) => Value;
  /** How a box shows a value, once it is left: 10,000 and 3/10/2026. */
  show?(value: Value): string | undefined;
  /** For a text that can be read, but is more likely a slip: how it was read. Such a text is not tidied. */
  doubt?: (text: string) => string | undefined;
  prefix?: string;
  suffix?: string;
  inputMode?: "decimal" | "text";
  /** Makes it a choice. An absent parameter shows the `fallback`, or else the first option. */
  options?: readonly Option[];
  fallback?: string;
  /** Shown until a choice is made, where none may be taken for granted. */
  prompt?: string;
  /** A choice beside the box, whose value goes after a bare number: 91 and "d" give 91d. */
  units?: readonly Option[];
  /** Makes the box stand for one of several parameters, chosen beside it: `rate` or `apy`. */
  kinds?: readonly Field[];
  /** Makes the choice stand for several parameters at once. Its values are theirs, joined by colons. */
  parts?: readonly Field[];
  /** For a choice that only shapes the form: its value, going by a link's other parameters. */
  implied?: (params: Texts) => string;
  /** Common values, each one tap away, in the first of the units. */
  picks?: readonly Option[];
  /** Offers a date picker, and with "today" a button for that too. */
  calendar?: "picker" | "today";
  /** The most characters that it takes, if not the usual. */
  longest?: number;
  /** The form keeps its control, and shows in its place only what its view adds. */
  drawnApart?: boolean;
  /** Any words, kept as they are. */
  freeText?: boolean;
  /** Whether the field applies, given the controls of its form or row. */
  when?: (controls: Texts) => boolean;
  /** Rewords the field to suit the controls of its form or row. */
  wording?: (
    controls: Texts,
  ) => Partial<Pick<Field, "label" | "hint" | "prefix" | "suffix" | "options">>;
}

/** Rows that can be added and removed. Their controls are numbered: stepAfter1, stepAfter2. */
export interface Rows {
  name: string;
  label: string;
  hint?: string;
  /** What one row is called: "Rate change". */
  noun: string;
  columns: readonly Field[];
  least: number;
  most: number;
  /** Travels as one parameter, `12:3.5,24:4`, and not as numbered ones. An empty last cell is left out. */
  packed?: boolean;
  /** Makes each row a block with its own labels, and not a line of a table. These columns are folded away in it. */
  folded?: Group;
  /** Whole sets of rows, packed, that one click fills in. */
  presets?: readonly Option[];
  /** Whether they are offered. Rows that are filled in always show. */
  when?: (controls: Texts) => boolean;
}

export type FormItem = Field | Rows;

/** Fields that are folded away under a name until they are wanted. */
export interface Group {
  label: string;
  items: readonly FormItem[];
}

export function isRows(item: FormItem): item is Rows {
  return "columns" in item;
}

/** The fields by whose names a link carries this one. */
export function parametersOf(field: Field): readonly Field[] {
  return field.kinds ?? field.parts ?? [field];
}

export type Described = Omit<Field, "read">;

/** Letters and digits alone, so that "Semi-annual" and "semiannual" are one word. */
function squash(text: string): string {
  return tidy(text).replace(/(?<!^)[-_ ]/g, "");
}

interface Choice<Value extends string> extends Option<Value> {
  /** Other words for it, parted by spaces. */
  aliases?: string;
}

export function choiceField<Value extends string>(
  field: Described,
  choices: readonly Choice<Value>[],
): Field<Value> {
  const read = (text: string): Value => {
    const word = squash(text);
    const names = ({ value, label, aliases }: Choice<Value>): string[] => [
      value,
      label,
      ...(aliases?.split(" ") ?? []),
    ];
    const found = choices.find((choice) => names(choice).some((name) => squash(name) === word));
    return found
      ? found.value
      : refuse(`must be ${list(choices.map(({ value }) => value).filter(Boolean), "or")}`);
  };
  return { ...field, options: choices, read };
}

const TIME_UNITS: readonly Option[] = [
  { value: "", label: "months" },
  { value: "y", label: "years" },
  { value: "w", label: "weeks" },
  { value: "d", label: "days" },
];

export function durationField(field: Described, least = 1): Field<Duration> {
  return { units: TIME_UNITS, read: (text) => readDuration(text, least), ...field };
}

export function countField(field: Described, least: number, most: number): Field<string> {
  const read = (text: string): string => {
    const count = readNumber(tidy(text).replace(/ ?days?$/, ""));
    return count?.isInteger() && count.gte(least) && count.lte(most)
      ? count.toFixed()
      : refuse(`must be a whole number from ${least} to ${most}`);
  };
  return { read, ...field };
}

/** The field as it stands in one row. */
export function inRow<Value>(field: Field<Value>, rows: Rows, row: number): Field<Value> {
  const subject = `${rows.noun} ${row}: ${field.subject ?? field.label}`;
  return { ...field, name: field.name + row, subject };
}

/** A box's text as Americans write it. One that cannot be read stays as it is. */
export function shownIn(field: Field, text: string): string {
  if (field.doubt?.(text)) return text;
  return attempt(() => field.show?.(field.read(text))) ?? text;
}

export function rowNumbers(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
