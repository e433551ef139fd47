import { timeUnitName } from "./durations";
import {
  inRow,
  isRows,
  rowNumbers,
  shownIn,
  type Field,
  type FormItem,
  type Option,
  type Rows,
  type Texts,
} from "./fields";
import { kindNamedIn, withoutKindWord } from "./numbers";
import { attempt, tidy } from "./text";

// A form's controls are not quite a link's parameters: `term=91d` is a box and a unit, and
// `steps` is rows of boxes. These two functions go each way, and lose nothing that was typed.

/** Enough rows past the limit are recognised to show that there are too many. */
export const SPARE_ROWS = 10;

export type Writable = Record<string, string | undefined>;

export function companionName({ name, kinds, units }: Field): string | undefined {
  return kinds ? `${name}Kind` : units && `${name}Unit`;
}

export function controlNames(field: Field): string[] {
  const companion = companionName(field);
  return companion ? [field.name, companion] : [field.name];
}

/** The controls of one row, under their unnumbered names. */
export function rowControls(rows: Rows, row: number, controls: Texts): Texts {
  return Object.fromEntries(rows.columns.map(({ name }) => [name, controls[name + row]]));
}

/** How many rows have controls, filled or not. */
export function rowCount(rows: Rows, controls: Texts): number {
  const numbered = new RegExp(`^(?:${rows.columns.map(({ name }) => name).join("|")})(\\d+)$`);
  const numbers = Object.keys(controls).map((name) =>
    controls[name] === undefined ? 0 : Number(numbered.exec(name)?.[1] ?? 0),
  );
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

/** The rows in which something was typed. A choice alone does not count. */
export function filledRows(rows: Rows, texts: Texts): number[] {
  const boxes = rows.columns.filter((column) => !column.options);
  return rowNumbers(rowCount(rows, texts)).filter((row) =>
    boxes.some(({ name }) => texts[name + row]?.trim()),
  );
}

/** Commas also mark decimals, so one parts rows only before a colon. Semicolons always do. */
function unpack({ columns }: Rows, text: string): Texts {
  const separator = /[;；]/.test(text) ? /[;；]/ : /[,，](?=[^,，:：]*[:：])|,\s*$/;
  const rows = text.split(separator).filter((row) => row.trim());
  return Object.fromEntries(
    rows.flatMap((row, index) => {
      const parts = row.split(/[:：]/);
      const cells = [...parts.splice(0, columns.length - 1), parts.join(":")];
      return columns.map(({ name }, column) => [name + (index + 1), cells[column]?.trim()]);
    }),
  );
}

/** The cells of some rows under their numbered names, however the link carries them. */
export function cellsOf(rows: Rows, params: Texts): Texts {
  return rows.packed ? unpack(rows, params[rows.name] ?? "") : params;
}

/** A unit that is typed in the box takes the place of the one beside it. */
export function namesItsUnit(text: string): boolean {
  return /[\p{L}%$]/u.test(text);
}

function joinField(field: Field, controls: Texts, params: Writable): void {
  const text = controls[field.name]?.trim() ?? "";
  const companion = controls[companionName(field) ?? ""] ?? "";
  if (field.kinds) {
    const kind = field.kinds.find(({ name }) => name === companion) ?? field.kinds[0];
    if (kind) params[kind.name] = text;
  } else if (field.parts) {
    field.parts.forEach(({ name }, index) => (params[name] = text.split(":")[index]));
  } else {
    params[field.name] = text && !namesItsUnit(text) ? text + companion : text;
  }
}

/** Keeps a choice of kind and its box in agreement: whichever was just changed wins. */
export function agreeKinds(items: readonly FormItem[], controls: Texts, changes: Texts): Texts {
  const agreed: Writable = { ...controls };
  for (const item of items) {
    if (isRows(item) || !item.kinds) continue;
    const [text = "", choice] = [controls[item.name], `${item.name}Kind`];
    const named = item.kinds.find(({ name }) => name === kindNamedIn(text))?.name;
    if (!named || named === controls[choice]) continue;
    if (item.name in changes) agreed[choice] = named;
    else agreed[item.name] = withoutKindWord(text);
  }
  return agreed;
}

export function toParams(items: readonly FormItem[], controls: Texts): Texts {
  const params: Writable = {};
  for (const item of items) {
    if (!isRows(item)) {
      if (item.when?.(controls) ?? true) joinField(item, controls, params);
      continue;
    }
    const cells: Writable = item.packed ? {} : params;
    const numbers = rowNumbers(Math.max(0, ...filledRows(item, controls)));
    for (const row of numbers) {
      for (const column of item.columns) {
        if (column.when?.(rowControls(item, row, controls)) ?? true)
          joinField(inRow(column, item, row), controls, cells);
      }
    }
    if (item.packed) {
      params[item.name] = numbers
        .map((row) => `${item.columns.map(({ name }) => cells[name + row]).join(":")};`)
        .join("");
    }
  }
  return params;
}

/** The option that a text stands for, or the text itself if it stands for none. */
function chosen(field: Field, text: string): string {
  return String(attempt(() => field.read(text)) ?? text);
}

function unchosen(
  { prompt, implied, fallback, options }: Field,
  params: Texts,
): string | undefined {
  return prompt ? "" : (implied?.(params) ?? fallback ?? options?.[0]?.value);
}

export function splitField(field: Field, params: Texts, controls: Writable): void {
  const text = params[field.name] ?? "";
  const companion = companionName(field) ?? "";
  if (field.kinds) {
    const kind =
      field.kinds.find(({ name }) => params[name]) ??
      field.kinds.find(({ name }) => name in params) ??
      field.kinds[0];
    controls[field.name] = params[kind?.name ?? ""] ?? "";
    controls[companion] = kind?.name;
  } else if (field.parts) {
    const values = field.parts.map((part) => {
      const value = params[part.name] ? chosen(part, params[part.name] ?? "") : "";
      return value === part.fallback ? "" : value;
    });
    controls[field.name] = values.join(":");
  } else if (field.units) {
    const [, number, typedUnit] = /^([\d.,]+)(\D?)$/.exec(tidy(text)) ?? [];
    const unit = field.units.find(({ value }) => value === typedUnit);
    controls[field.name] = unit ? number : text;
    controls[companion] = unit?.value ?? (number && !typedUnit ? "" : field.units[0]?.value);
  } else {
    controls[field.name] = field.options
      ? text
        ? chosen(field, text)
        : unchosen(field, params)
      : shownIn(field, text);
  }
}

export function toControls(items: readonly FormItem[], params: Texts): Texts {
  const controls: Writable = {};
  for (const item of items) {
    if (!isRows(item)) {
      splitField(item, params, controls);
      continue;
    }
    const cells = cellsOf(item, params);
    for (const row of rowNumbers(
      Math.min(Math.max(item.least, ...filledRows(item, cells)), item.most + SPARE_ROWS),
    )) {
      for (const column of item.columns) splitField(inRow(column, item, row), cells, controls);
    }
  }
  return controls;
}

/** Every field that has controls, with a row's under their numbered names. */
export function fieldsIn(items: readonly FormItem[], controls: Texts): Field[] {
  return items.flatMap((item) =>
    isRows(item)
      ? rowNumbers(rowCount(item, controls)).flatMap((row) =>
          item.columns.map((column) => inRow(column, item, row)),
        )
      : item,
  );
}

function unitName(word: string): string | undefined {
  if (/^(%|percent)/.test(word)) return "percent";
  return /^(\$|dollar)/.test(word) ? "dollars" : timeUnitName(word);
}

/** The first, if the words name several. */
function unitNamedIn(text: string, { units }: Field): Option | undefined {
  if (!units) return undefined;
  const words = tidy(text).match(/[%$]|[a-z]+/g) ?? [];
  const name = words.map(unitName).find(Boolean);
  return units.find(({ label }) => label === name);
}

/** The same controls, with each amount and date tidied. None changes its meaning. */
export function tidied(items: readonly FormItem[], controls: Texts): Texts {
  const shown: Writable = { ...controls };
  for (const field of fieldsIn(items, controls)) {
    const text = controls[field.name];
    if (text) shown[field.name] = shownIn(field, text);
    // The unit that was typed stays, should a bare number replace the text.
    const unit = unitNamedIn(text ?? "", field);
    if (unit) shown[companionName(field) ?? ""] = unit.value;
  }
  return shown;
}
