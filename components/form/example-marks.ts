import { companionName, fieldsIn } from "@/lib/query/controls";
import type { Field, FormItem, Texts } from "@/lib/query/fields";

// Tells an example's values from the saver's own.

/** Without its row's number, so that it holds when a row above is removed. */
function markOf(name: string, text?: string): string {
  return `${name.replace(/\d+/, "")}=${text}`;
}

export function marksOf(controls: Texts): string[] {
  return Object.entries(controls).map(([name, text]) => markOf(name, text));
}

/** A choice is the example's too, until the saver changes it or calls it their own. */
export function keptFrom(
  marks: readonly string[],
  items: readonly FormItem[],
  controls: Texts,
): Field[] {
  const isKept = (name: string): boolean => marks.includes(markOf(name, controls[name]));
  return fieldsIn(items, controls).flatMap((field) => {
    const companion = companionName(field) ?? "";
    if (field.when?.(controls) === false) return [];
    if (isKept(field.name)) return field;
    return isKept(companion) ? { name: companion, label: `${field.label} unit`, read: String } : [];
  });
}

/** Said once, at the first of them. */
export function misfitWords(others: number): string {
  return others > 0
    ? `This and ${others} more below are still the example’s, and do not fit your figures. Change them`
    : "This is still the example’s, and does not fit your figures. Change it";
}
