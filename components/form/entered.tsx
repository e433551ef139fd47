import type { ReactElement } from "react";
import { filledRows, rowControls } from "@/lib/query/controls";
import { isRows, type Field, type FormItem, type Texts } from "@/lib/query/fields";

function describe(
  field: Field,
  controls: Texts,
  row: string | number = "",
  context = controls,
): string[] {
  const {
    name,
    label,
    prefix = "",
    suffix = "",
    options,
    units,
  } = { ...field, ...field.wording?.(context) };
  const text = controls[name + row]?.trim();
  if (!text || text === ":" || field.when?.(context) === false) return [];
  const chosen = options?.find(({ value }) => value === text)?.label;
  const unit = units?.find(({ value }) => value === controls[`${name + row}Unit`])?.label;
  const bare = /^[\d.,]+$/.test(text);
  return [`${label}: ${chosen ?? (bare ? prefix + text + (unit ? ` ${unit}` : suffix) : text)}`];
}

/** Stands in for the form on paper. */
export function Entered({
  items,
  controls,
}: {
  items: readonly FormItem[];
  controls: Texts;
}): ReactElement {
  const lines = items.flatMap((item) =>
    isRows(item)
      ? filledRows(item, controls).map((row) => {
          const cells = item.columns.flatMap((column) =>
            describe(column, controls, row, rowControls(item, row, controls)),
          );
          return `${item.noun} ${row} (${cells.join(", ")})`;
        })
      : describe(item, controls),
  );
  return <p className="entered">{lines.join(" · ")}</p>;
}
