import { controlNames, SPARE_ROWS, toParams } from "./controls";
import {
  inRow,
  isRows,
  parametersOf,
  rowNumbers,
  type Field,
  type FormItem,
  type Texts,
} from "./fields";
import { Reader, type FieldError } from "./reader";

export type Pairs = Iterable<readonly [string, string]>;

export interface Link {
  /** The known parameters. One that came empty is an empty text. */
  params: Texts;
  /** Faults of the link itself, such as a parameter given twice. */
  errors: FieldError[];
  /** Sent by a form without script, and so in the names of its controls. */
  fromForm: boolean;
}

/** What sticks to the end of a link that closes a sentence or a bracket. */
const STUCK_ON = /[.,;!)\]}>"'”’。]+$/;

function fieldsOf(item: FormItem): Field[] {
  if (!isRows(item)) return [item, ...parametersOf(item)];
  const whole: Field = {
    name: item.name,
    label: item.label,
    read: (text) => text.replace(/\s/g, ""),
  };
  const cells = rowNumbers(item.most + SPARE_ROWS).flatMap((row) =>
    item.columns.map((column) => inRow(column, item, row)),
  );
  return item.packed ? [whole, ...cells] : cells;
}

type Names = ReadonlyMap<string, { name: string; field: Field }>;
const namesByForm = new WeakMap<readonly FormItem[], Names>();

function namesOf(items: readonly FormItem[]): Names {
  const names: Names =
    namesByForm.get(items) ??
    new Map(
      items
        .flatMap(fieldsOf)
        .flatMap((field) =>
          controlNames(field).map((name) => [name.toLowerCase(), { name, field }] as const),
        ),
    );
  namesByForm.set(items, names);
  return names;
}

function meaning(field: Field, text: string): string {
  return JSON.stringify(new Reader({ [field.name]: text }).optional(field) ?? [text]);
}

/** Puts the controls that differ from parameters (a unit, a kind, rows) back together. */
function joinControls(items: readonly FormItem[], sent: Texts, reader: Reader): [string, string][] {
  return items.flatMap((item) => {
    const own = isRows(item)
      ? item.columns.flatMap(({ name }) =>
          Object.keys(sent).filter(
            (key) => key.startsWith(name) && (item.packed || key.endsWith("Unit")),
          ),
        )
      : controlNames(item).filter(
          (name) => name in sent && (name !== item.name || item.kinds || item.parts),
        );
    if (own.length === 0) return [];
    for (const field of fieldsOf(item)) checkCompanion(field, sent, reader);
    return Object.entries(toParams([isRows(item) ? item : { ...item, when: undefined }], sent)).map(
      ([name, text]): [string, string] => [name, text ?? ""],
    );
  });
}

function checkCompanion(field: Field, sent: Texts, reader: Reader): void {
  const text = sent[controlNames(field)[1] ?? ""];
  const allowed = field.kinds?.map(({ name }) => name) ?? field.units?.map(({ value }) => value);
  if (text && !allowed?.includes(text))
    reader.refuse(field, `has an unknown unit or kind, “${text}”`);
}

/** Finds a form's parameters in a query, mending the ways that links get damaged when passed on. */
export function readLink(items: readonly FormItem[], pairs: Pairs): Link {
  const names = namesOf(items);
  const sent: Record<string, string> = {};
  const reader = new Reader({});
  const all = [...pairs];
  const take = (name: string, text: string, field: Field): void => {
    const earlier = sent[name];
    if (!earlier?.trim()) sent[name] = text;
    else if (text.trim() && meaning(field, text) !== meaning(field, earlier)) {
      reader.refuse(
        { ...field, name },
        `is in the link twice, as “${earlier.slice(0, 40)}” and “${text.slice(0, 40)}”`,
      );
    }
  };
  all.forEach(([key, text], index) => {
    const known = names.get(
      key
        .trim()
        .toLowerCase()
        .replace(/^(\?|amp;|#0?38;)+/, ""),
    );
    if (!known) return;
    const stuck = index === all.length - 1 && !known.field.freeText;
    take(known.name, stuck ? text.replace(STUCK_ON, "") : text, known.field);
  });

  const joined = joinControls(items, sent, reader);
  return {
    params: { ...sent, ...Object.fromEntries(joined) },
    errors: reader.errors,
    fromForm: joined.length > 0,
  };
}
