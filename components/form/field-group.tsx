import { useState, type ReactElement, type ReactNode } from "react";
import { filledRows, toControls, toParams } from "@/lib/query/controls";
import { isRows, parametersOf, type FormItem, type Group, type Texts } from "@/lib/query/fields";
import { needIn } from "@/lib/query/reader";
import { writeQuery } from "@/lib/query/write-query";
import { Kept } from "../ui/kept";
import { useOpened } from "../ui/use-opened";
import { controlOf } from "./form-state";
import type { ToolForm } from "./use-tool-form";

function hasRows(items: readonly FormItem[], controls: Texts): boolean {
  return items.some((item) => isRows(item) && filledRows(item, controls).length > 0);
}

function inUse(items: readonly FormItem[], controls: Texts): boolean {
  return (
    writeQuery(toParams(items, controls)) !==
    writeQuery(toParams(items, { ...controls, ...toControls(items, {}) }))
  );
}

interface Props {
  group: Group;
  form: ToolForm<unknown>;
  show: (item: FormItem) => ReactNode;
}

/** Starts open only if the link uses it. */
export function FieldGroup({ group: { label, items }, form, show }: Props): ReactElement | null {
  const needed = form.errors.filter(needIn).map(controlOf);
  const faulty =
    form.errors.length > 0 &&
    items
      .flatMap((item): readonly FormItem[] =>
        isRows(item) ? [item] : item.when?.(form.controls) === false ? [] : parametersOf(item),
      )
      .some(({ name }) => form.errorFor(name) || needed.includes(name));
  const [startsOpen] = useState(() => inUse(items, form.controls));
  const [open, watched] = useOpened();
  // A fault in another field can be this group's to mend, and a paste can fill its rows. Neither may lie hidden.
  const [forced, setForced] = useState(false);
  const mustShow = faulty || hasRows(items, form.controls);
  if (mustShow && !forced) setForced(true);
  if (!mustShow && items.every((item) => item.when?.(form.controls) === false)) return null;
  return (
    <details className="group" open={startsOpen || forced} {...watched}>
      <summary>{label}</summary>
      {/* Not rebuilt unseen on each keystroke. */}
      <Kept until={[(open || mustShow) && form]}>
        <div className="fields">{items.map(show)}</div>
      </Kept>
    </details>
  );
}
